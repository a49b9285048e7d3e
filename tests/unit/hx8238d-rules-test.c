// SPDX-License-Identifier: GPL-2.0-only
/* Breaks each rule of the MI0350AGT's model, by the least that a script can. */

#include "hx8238d-script.h"

#define AFTER(line, more)	line, line more
#define BEFORE(line, more)	line, more line
#define INSTEAD(video)		PARALLEL LIGHT, video LATE_LIGHT

#define SYNC(width)		LINK(width, LOW, LOW, "0", 0, 0)
#define TRANSFER(keys)		"1 pin SPENA 0\n0 spi 1440 " keys "\n2 pin SPENA 1\n"
#define EDGES(edges)		BEFORE(SETUP, "1 pin SPENA 0\n" edges "1 pin SPENA 1\n")
#define TOO_FAST		BEFORE(SETUP, TRANSFER("mode=3 hz=16666667 bits=24 700001"))

static const struct breach breaches[] = {
	{ "vdd-voltage", "VDD 3300000", "VDD 2599999", "VDD is 2.599999 V, needs 2.6 to 3.6 V" },
	{ "vdd-voltage", "VDD 3300000", "VDD 3600001" },
	{ "pin-without-power", "0 rail VDD 3300000", SEL(2) "51 rail VDD 3300000",
	  "a control pin high without VDD: SEL2" },
	{ "pin-without-power", "0 pin RESET 0\n0 pin SPENA 0\n0 rail VDD 0\n",
	  "0 pin SPENA 0\n0 rail VDD 0\n51 pin RESET 0\n" },
	{ "pin-without-power", "0 end", SEL(0) "51 end" },
	{ "power-to-reset", RELEASE, "999 pin RESET 1\n" },
	{ "power-to-reset", BEFORE(POWER, "0 pin RESET 1\n") },
	{ "reset-pulse", AFTER(RELEASE, "0 pin RESET 0\n9 pin RESET 1\n") },
	{ "light-before-start", RELEASE, "" },
	{ "light-before-start", PARALLEL, "" },
	{ "light-before-start", "0 rail VDD 3300000\n", "" },
	{ "start-frames", "224000", "223999",
	  "the video between start-up and light is 13.999 frame(s), needs at least 14 frame(s)" },
	{ "start-frames", RELEASE SETUP PARALLEL "224000", PARALLEL RELEASE "223999" },
	{ "light-at-shutdown", "0 backlight LED 0\n32000 video-off\n",
	  "0 video-off\n0 backlight LED 0\n" },
	{ "light-at-shutdown", AFTER(LIGHT, "0 pin RESET 0\n") },
	{ "shutdown-frames", "32000 video-off", "31999 video-off" },
	{ "shutdown-frames", "32000 video-off", "31999 pin RESET 0\n1 video-off" },
	{ "shutdown-frames", "32000 video-off", "31999 rail VDD 0\n1 video-off" },
	{ "left-running", POWER_OFF, "0 backlight LED 0\n" },

	{ "spi-edge", BEFORE(SETUP, TRANSFER("mode=1 hz=1000000 bits=24 700001")) },
	{ "spi-period", TOO_FAST, "the period of SPCLK is 59 ns" },
	{ "spi-clock-high", TOO_FAST },
	{ "spi-clock-low", TOO_FAST },
	{ "spi-data-setup", EDGES("1 pin SPDAT 1\n0 pin SPCLK 1\n") },
	{ "spi-data-hold", EDGES("1 pin SPCLK 1\n0 pin SPDAT 1\n") },
	{ "spi-select-setup", EDGES("0 pin SPCLK 1\n") },
	{ "spi-select-hold", EDGES("1 pin SPCLK 1\n0 pin SPENA 1\n") },
	{ "spi-select-high", AFTER(SETUP, "0 pin SPENA 0\n1 pin SPENA 1\n") },
	{ "frame-length", SETUP, TRANSFER("mode=3 hz=16666666 bits=48 700001726300") },
	{ "frame-length", SETUP, TRANSFER("mode=3 hz=16666666 bits=23 700000") },
	{ "start-byte", "726300", "736300", "a frame that starts with neither 70 nor 72: 73" },
	{ "frame-unheard", BEFORE(RELEASE, SETUP) },
	{ "value-without-index", AFTER(SETUP, FRAME("726300")) },
	{ "unknown-register", "700001", "700007" },
	{ "unknown-register", "700001", "700101" },
	{ "register-value", "726300", "726200" },
	{ "register-value", "726300", "724300" },
	{ "register-value", "726300", "726700" },
	{ "register-value", SETUP, WRITE(05, 34c4) },
	{ "register-value", SETUP, WRITE(0f, 0001) },
	{ "register-value", SETUP, WRITE(16, 9f00) },
	{ "otp-write", "700001", "700060" },
	{ "otp-write", "700001", "700061" },

	{ "bus-width", "width=24", "width=8", "the number of data lines is 8, needs 24" },
	{ "bus-width", AFTER(LIGHT, SEL(0)) },
	/* A board with no backlight is judged too. */
	{ "bus-width", LIGHT, SEL(0) "224000 frame 16000000\n" },
	{ "latch-edge", "rising", "falling" },
	{ "latch-edge", SETUP, WRITE(05, b0c4) },
	{ "hsync-polarity", "hsync=active-low", "hsync=active-high" },
	{ "hsync-polarity", "hsync=active-low", "hsync=1" },
	{ "vsync-polarity", "vsync=active-low", "vsync=active-high" },
	{ "vsync-polarity", INSTEAD(SEL(2) LINK(8, LOW, LOW, "0", 1, 0) NTSC_640) },
	{ "de-polarity", "de=0", "de=active-high" },
	{ "de-polarity", "de=0", "de=1" },
	{ "sync-codes", INSTEAD(SEL(1) CCIR601 NTSC_640) },
	{ "interlace", "interlaced=0", "interlaced=1" },
	{ "interlace", INSTEAD(SEL(1) LINK(8, "0", "0", "0", 0, 1) NTSC_640) },
	{ "active-clocks", "hactive=320", "hactive=319" },
	{ "active-lines", "vactive=240", "vactive=241" },
	/* PALM is 1 after a reset. */
	{ "active-lines", "vactive=240", "vactive=280",
	  "the number of lines with data is 280, needs 288" },
	{ "first-clock", "hback=38", "hback=39", "a line's data starts 1 clock late" },
	{ "first-clock", SETUP, WRITE(17, 2312), "a line's data starts 2 clocks early" },
	{ "first-clock", INSTEAD(SEL(1) WRITE(17, 2296) CCIR656 NTSC_640) },
	{ "first-line", "vback=15", "vback=14", "a frame's data starts 1 line early" },
	{ "first-line", INSTEAD(SEL(2) WRITE(17, 1e12) CCIR601 NTSC_640) },

	{ "parallel-clock", "clock=6681000", "clock=10000001" },
	{ "parallel-clock", "clock=6681000", "clock=0" },
	{ "serial-clock",
	  INSTEAD(SEL(0) SYNC(8) VIDEO(30000001, 960, 186, 90, 114, 240, 4, 3, 15)) },
	{ "parallel-line", "hfront=20", "hfront=63" },
	{ "parallel-line", "hfront=20 hsync=30 hback=38", "hfront=10 hsync=10 hback=10" },
	{ "serial-line",
	  INSTEAD(SEL(0) SYNC(8) VIDEO(19500000, 960, 187, 90, 114, 240, 4, 3, 15)) },
	{ "line-rate", "clock=6681000", "clock=9118801", "the line rate is 22.351 kHz" },
	{ "frame-rate", INSTEAD(SYNC(24) VIDEO(8996500, 320, 20, 30, 38, 240, 2, 1, 2)) },
	{ "frame-lines", "vfront=4", "vfront=93" },
	{ "hsync-width", "hsync=30 hback=38", "hsync=4 hback=64" },
	{ "vsync-width", "vsync=3 vback=15", "vsync=6 vback=12" },
	{ "vsync-width", "vsync=3 vback=15", "vsync=0 vback=18" },
	{ "vertical-front", "vfront=4", "vfront=1" },

	{ "ccir-clock-640", INSTEAD(SEL(1) CCIR656 NTSC_720) },
	{ "ccir-clock-720", INSTEAD(SEL(1) SEL(0) CCIR656 NTSC_640) },
	{ "ccir-line",
	  INSTEAD(SEL(1) SEL(0) CCIR656 VIDEO(27000000, 1440, 32, 124, 120, 576, 4, 5, 40)),
	  "the number of clocks in a line is 1716, needs 1728" },
	{ "ccir-frame",
	  INSTEAD(SEL(1) CCIR656 VIDEO(24540000, 1280, 40, 120, 120, 480, 4, 6, 34)) },

	{ "video-while-off", POWER_ON SETUP PARALLEL, PARALLEL POWER_ON },
	{ "video-while-off", "32000 video-off\n0 pin RESET 0\n", "32000 pin RESET 0\n" },
	{ "spi-while-off", "0 rail VDD 3300000", "0 pin SPENA 1\n51 rail VDD 3300000" },
	{ }
};

int main(void)
{
	return test_rules(MI0350, GOOD, breaches);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Himax HX8238-D TFT controller: the eight input formats and their timing
 *
 * Values are from the Multi-Inno MI0350AGT datasheet. Sync pulses, polarities
 * and the CCIR clocks are from that of the Chi Mei LQ035NC111, which has the
 * same connector and format table. Modes count pixels, so the clock on the
 * wire is three times the mode's for serial RGB, and twice for YUV.
 */

#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/math.h>
#include <linux/media-bus-format.h>
#include <linux/property.h>

#include "panel-himax-hx8238d.h"

/* Where an RGB picture starts after reset, from the falling edge of each sync */
#define HX8238D_RGB_HBP		68
#define HX8238D_RGB_VBP		18
#define HX8238D_MAX_BP		127

#define HX8238D_MAX_HTOTAL	450
#define HX8238D_MAX_VTOTAL	350
#define HX8238D_MIN_HBLANK	31
#define HX8238D_MAX_LINE_HZ	22350
#define HX8238D_MAX_FRAME_HZ	90

#define HX8238D_FLAGS		(DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_DE_LOW | \
				 DISPLAY_FLAGS_PIXDATA_NEGEDGE | DISPLAY_FLAGS_SYNC_NEGEDGE)

enum hx8238d_standard {
	HX8238D_NTSC,
	HX8238D_PAL,
};

static const char * const hx8238d_standard_names[] = {
	[HX8238D_NTSC] = "ntsc",
	[HX8238D_PAL] = "pal",
};

/* The value of SEL[2:0] */
enum hx8238d_sel {
	HX8238D_PARALLEL_RGB,
	HX8238D_SERIAL_RGB,
	HX8238D_CCIR656_640,
	HX8238D_CCIR656_720,
	HX8238D_CCIR601_A_640,
	HX8238D_CCIR601_A_720,
	HX8238D_CCIR601_B_720,
	HX8238D_CCIR601_B_640,
};

static const char * const hx8238d_format_names[] = {
	[HX8238D_PARALLEL_RGB] = "parallel-rgb",
	[HX8238D_SERIAL_RGB] = "serial-rgb",
	[HX8238D_CCIR656_640] = "ccir656-640",
	[HX8238D_CCIR656_720] = "ccir656-720",
	[HX8238D_CCIR601_A_640] = "ccir601-a-640",
	[HX8238D_CCIR601_A_720] = "ccir601-a-720",
	[HX8238D_CCIR601_B_720] = "ccir601-b-720",
	[HX8238D_CCIR601_B_640] = "ccir601-b-640",
};

/* A line of YUV, in pixels. @start counts from the falling edge of HSYNC. */
struct hx8238d_line {
	u32 clock;
	u16 active;
	u16 total;
	u16 start;
};

/* No datasheet gives @start: it is that of ITU-R BT.601, scaled for 640 pixels. */
static const struct hx8238d_line hx8238d_lines_640[] = {
	[HX8238D_NTSC] = { 12270000, 640, 780, 118 },
	[HX8238D_PAL] = { 12270000, 640, 780, 118 },
};

static const struct hx8238d_line hx8238d_lines_720[] = {
	[HX8238D_NTSC] = { 13500000, 720, 858, 122 },
	[HX8238D_PAL] = { 13500000, 720, 864, 132 },
};

static const struct hx8238d_format {
	u32 bus_formats[3];
	unsigned int num_bus_formats;
	const struct hx8238d_line *lines;	/* NULL for RGB */
	bool embedded_sync;
} hx8238d_formats[] = {
	[HX8238D_PARALLEL_RGB] = {
		{ MEDIA_BUS_FMT_RGB888_1X24, MEDIA_BUS_FMT_RGB666_1X18,
		  MEDIA_BUS_FMT_RGB666_1X24_CPADHI }, 3
	},
	[HX8238D_SERIAL_RGB] = { { MEDIA_BUS_FMT_RGB888_3X8 }, 1 },
	[HX8238D_CCIR656_640] = { { MEDIA_BUS_FMT_UYVY8_2X8 }, 1, hx8238d_lines_640, true },
	[HX8238D_CCIR656_720] = { { MEDIA_BUS_FMT_UYVY8_2X8 }, 1, hx8238d_lines_720, true },
	[HX8238D_CCIR601_A_640] = { { MEDIA_BUS_FMT_VYUY8_2X8 }, 1, hx8238d_lines_640 },
	[HX8238D_CCIR601_A_720] = { { MEDIA_BUS_FMT_VYUY8_2X8 }, 1, hx8238d_lines_720 },
	[HX8238D_CCIR601_B_720] = { { MEDIA_BUS_FMT_UYVY8_2X8 }, 1, hx8238d_lines_720 },
	[HX8238D_CCIR601_B_640] = { { MEDIA_BUS_FMT_UYVY8_2X8 }, 1, hx8238d_lines_640 },
};

/*
 * In lines. PAL is the kind with 288, which the controller expects after reset.
 * @vbp counts from the end of a CCIR601 VSYNC, and is read off the figure.
 */
static const struct hx8238d_field {
	u16 active;
	u16 rgb_total;
	u16 frame_total;
	u16 vbp;
} hx8238d_fields[] = {
	[HX8238D_NTSC] = { 240, 262, 525, 17 },
	[HX8238D_PAL] = { 288, 313, 625, 20 },
};

static struct timing_entry hx8238d_fixed(u32 value)
{
	return (struct timing_entry){ value, value, value };
}

static void hx8238d_rgb_limits(struct panel_dpi_desc *limits, const struct hx8238d_field *field,
			       bool de, bool has_spi)
{
	const u32 hblank = HX8238D_MAX_HTOTAL - 320;
	const u32 vblank = HX8238D_MAX_VTOTAL - field->active;

	limits->timing = (struct display_timing){
		/* The datasheet has no least clock; this one keeps start-up near 2 s */
		.pixelclock = { 1000000, 6500000, 10000000 },
		.hactive = hx8238d_fixed(320),
		.hfront_porch = { 1, 20, hblank },
		.hsync_len = { 5, 30, hblank },
		.hback_porch = { 0, HX8238D_RGB_HBP - 30, hblank },
		.vactive = hx8238d_fixed(field->active),
		.vfront_porch = { 2, field->rgb_total - field->active - HX8238D_RGB_VBP, vblank },
		.vsync_len = { 1, 3, 5 },
		.vback_porch = { 0, HX8238D_RGB_VBP - 3, vblank },
		.flags = HX8238D_FLAGS | DISPLAY_FLAGS_VSYNC_LOW,
	};
	limits->htotal = (struct panel_dpi_range){ 320 + HX8238D_MIN_HBLANK, HX8238D_MAX_HTOTAL };
	limits->vtotal = (struct panel_dpi_range){ field->active + 3, HX8238D_MAX_VTOTAL };
	limits->refresh.max = HX8238D_MAX_FRAME_HZ;

	/* DE marks the picture wherever it starts */
	if (de)
		return;

	if (has_spi) {
		limits->hstart = (struct panel_dpi_range){ 5, HX8238D_MAX_BP };
	} else {
		limits->hstart = (struct panel_dpi_range){ HX8238D_RGB_HBP, HX8238D_RGB_HBP };
		limits->vstart = (struct panel_dpi_range){ HX8238D_RGB_VBP, HX8238D_RGB_VBP };
	}
}

/*
 * The totals are the standard's. The porches stay open even without SPI: their
 * reset values are not published, so a board may have to centre the picture.
 */
static void hx8238d_yuv_limits(struct panel_dpi_desc *limits, const struct hx8238d_line *line,
			       const struct hx8238d_field *field)
{
	const u32 hblank = line->total - line->active;
	const u32 vblank = field->frame_total - 2 * field->active;

	limits->timing = (struct display_timing){
		/* The datasheet has no tolerance; 1% covers each standard's exact rate */
		.pixelclock = { line->clock / 100 * 99, line->clock, line->clock / 100 * 101 },
		.hactive = hx8238d_fixed(line->active),
		.hfront_porch = { 1, hblank - line->start, hblank },
		.hsync_len = { 3, 62, hblank },
		.hback_porch = { 0, line->start - 62, hblank },
		.vactive = hx8238d_fixed(2 * field->active),
		.vfront_porch = { 1, vblank - 6 - 2 * field->vbp, vblank },
		.vsync_len = { 2, 6, 10 },
		.vback_porch = { 0, 2 * field->vbp, vblank },
		.flags = HX8238D_FLAGS | DISPLAY_FLAGS_VSYNC_HIGH | DISPLAY_FLAGS_INTERLACED,
	};
	limits->htotal = (struct panel_dpi_range){ line->total, line->total };
	limits->vtotal = (struct panel_dpi_range){ field->frame_total, field->frame_total };
}

static void hx8238d_set_porches(struct hx8238d_input *input, bool de)
{
	const struct hx8238d_format *format = &hx8238d_formats[input->sel];
	const struct drm_display_mode *mode = &input->dpi.mode;
	unsigned int clocks;

	if (!format->lines) {
		input->hbp = de ? HX8238D_RGB_HBP : mode->htotal - mode->hsync_start;
		input->vbp = de ? HX8238D_RGB_VBP : mode->vtotal - mode->vsync_start;
		/* The reset values may follow the SEL pins, and not the register */
		input->write_porches = input->hbp != HX8238D_RGB_HBP ||
				       input->vbp != HX8238D_RGB_VBP || input->write_sel;
		return;
	}

	/* CCIR656 counts from the start of blanking, where EAV is */
	if (format->embedded_sync) {
		clocks = 2 * (mode->htotal - mode->hdisplay);
		input->vbp = (mode->vtotal - mode->vdisplay) / 2;
	} else {
		clocks = 2 * (mode->htotal - mode->hsync_start);
		input->vbp = (mode->vtotal - mode->vsync_end) / 2;
	}
	input->hbp = clocks / 4;
	input->sth = clocks % 4;
	input->write_porches = true;
}

/* Returns the index of the property's value, which is 0 if it is absent. */
static int hx8238d_read_choice(struct device *dev, const char *property,
			       const char * const *names, size_t count, const char *choices)
{
	int ret;

	if (!device_property_present(dev, property))
		return 0;

	ret = device_property_match_property_string(dev, property, names, count);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL, "%s must be %s\n", property, choices);

	return ret;
}

/* Reads the board's format, standard and timing, and logs why it cannot have them. */
int hx8238d_input_read(struct device *dev, const struct hx8238d_desc *desc, bool has_spi,
		       struct hx8238d_input *input)
{
	struct panel_dpi_desc limits = { .width_mm = desc->width_mm, .height_mm = desc->height_mm };
	bool de = device_property_read_bool(dev, "multi-inno,de-mode");
	const struct drm_display_mode *mode = &input->dpi.mode;
	const struct hx8238d_format *format;
	int sel, standard, ret;
	unsigned int line_hz;

	sel = hx8238d_read_choice(dev, "multi-inno,input-format", hx8238d_format_names,
				  ARRAY_SIZE(hx8238d_format_names),
				  "parallel-rgb, serial-rgb, ccir656-{640,720} or ccir601-{a,b}-{640,720}");
	if (sel < 0)
		return sel;

	standard = hx8238d_read_choice(dev, "multi-inno,tv-standard", hx8238d_standard_names,
				       ARRAY_SIZE(hx8238d_standard_names), "ntsc or pal");
	if (standard < 0)
		return standard;

	format = &hx8238d_formats[sel];
	if (format->lines && de)
		return dev_err_probe(dev, -EINVAL, "multi-inno,de-mode is for RGB input only\n");

	limits.bus_formats = format->bus_formats;
	limits.num_bus_formats = format->num_bus_formats;
	if (format->lines)
		hx8238d_yuv_limits(&limits, &format->lines[standard], &hx8238d_fields[standard]);
	else
		hx8238d_rgb_limits(&limits, &hx8238d_fields[standard], de, has_spi);

	ret = panel_dpi_config_read(dev, &limits, &input->dpi);
	if (ret)
		return ret;

	line_hz = DIV_ROUND_UP(mode->clock * 1000, mode->htotal);
	if (line_hz > HX8238D_MAX_LINE_HZ)
		return dev_err_probe(dev, -EINVAL,
				     "panel-timing: the line rate is %u Hz, must be at most %u\n",
				     line_hz, HX8238D_MAX_LINE_HZ);

	input->sel = sel;
	input->write_sel = device_property_read_bool(dev, "multi-inno,override-sel");
	hx8238d_set_porches(input, de);

	return 0;
}

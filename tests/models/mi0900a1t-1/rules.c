// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's own power figures were not to be had. They are taken from the
 * Innolux AT070TN92, whose timing tables and pin notes match value for value.
 */

#include "mi0900a1t-1.h"

#define MI(section)	"MI0900A1T-1 " section
#define DC		MI("DC characteristics")
#define TABLE		MI("application note 1.3")
#define FIGURE		"AT070TN92 p. 8"
#define WAVEFORM	"AT070TN92 p. 10"

const struct rule mi0900_rules[MI0900_RULES] = {
	[DVDD_VOLTAGE] = { RANGE("dvdd-voltage", "DVDD", 3000000, 3600000, volts, DC) },
	[VGL_VOLTAGE] = { RANGE("vgl-voltage", "-VGL", 4300000, 5700000, volts, DC) },
	[AVDD_VOLTAGE] = { RANGE("avdd-voltage", "AVDD", 10200000, 10600000, volts, DC) },
	[VGH_VOLTAGE] = { RANGE("vgh-voltage", "VGH", 16300000, 17700000, volts, DC) },
	[VCOM_VOLTAGE] = { RANGE("vcom-voltage", "VCOM", 3200000, 5200000, volts, DC) },

	/* Power-on. Data is the video, and U/D and L/R unless they are strapped. */
	[DVDD_BEFORE_VGL] = {
		FORBID("dvdd-before-vgl", "VGL came on without DVDD", FIGURE) },
	[DVDD_TO_VGL] = {
		WAIT("dvdd-to-vgl", "DVDD", "VGL came on", MS(20), FIGURE) },
	[VGL_BEFORE_AVDD] = {
		FORBID("vgl-before-avdd", "AVDD came on without VGL", FIGURE) },
	[VGL_TO_AVDD] = {
		WAIT("vgl-to-avdd", "VGL", "AVDD came on", MS(5), FIGURE) },
	[VGL_BEFORE_VGH] = {
		FORBID("vgl-before-vgh", "VGH came on without VGL", DC ", note 1") },
	[VGL_TO_VGH] = {
		WAIT("vgl-to-vgh", "VGL", "VGH came on", MS(10), FIGURE) },
	[AVDD_BEFORE_VGH] = {
		FORBID("avdd-before-vgh", "VGH came on without AVDD", FIGURE) },
	[VCOM_WITHOUT_AVDD] = {
		FORBID("vcom-without-avdd", "a rail on without AVDD",
		       "inferred from the TPS65150 and the LCD-OLinuXino-7TS") },
	[PIN_WITHOUT_POWER] = {
		FORBID("pin-without-power", "a pin high without DVDD", MI("precaution 1.11")) },
	[RESET_PULSE] = {
		WAIT("reset-pulse", "it fell or DVDD came on", "RESET rose", MS(1),
		     MI("application note 1.1")) },
	[VGH_BEFORE_DATA] = {
		FORBID("vgh-before-data", "data started without VGH", FIGURE) },
	[VGH_TO_DATA] = {
		WAIT("vgh-to-data", "VGH", "data started", MS(10), FIGURE) },
	[FALSE_STRAP] = {
		FORBID("false-strap", "a scan pin that rose with DVDD is low under it", FIGURE) },
	[LIGHT_WITHOUT_PICTURE] = {
		FORBID("light-without-picture", "the light came on without a picture", FIGURE) },
	[PICTURE_TO_LIGHT] = {
		FRAMES("picture-to-light", "the steady picture before the light", 1,
		       FIGURE "; the frame is inferred") },

	/* Power-off */
	[LIGHT_OFF_FIRST] = {
		FORBID("light-off-first", "the picture was upset with the light on", FIGURE) },
	[DATA_BEFORE_VGH] = {
		FORBID("data-before-vgh", "VGH went off with a scan pin high", FIGURE) },
	[DATA_TO_VGH] = {
		WAIT("data-to-vgh", "data stopped", "VGH went off", MS(10), FIGURE) },
	[VGH_BEFORE_AVDD] = {
		FORBID("vgh-before-avdd", "AVDD went off with VGH on", FIGURE) },
	[VGH_BEFORE_VGL] = {
		FORBID("vgh-before-vgl", "VGL went off with VGH on", FIGURE) },
	[VGH_TO_VGL] = {
		WAIT("vgh-to-vgl", "VGH", "VGL went off", MS(10), FIGURE) },
	[AVDD_BEFORE_VGL] = {
		FORBID("avdd-before-vgl", "VGL went off with AVDD on", FIGURE) },
	[AVDD_TO_VGL] = {
		WAIT("avdd-to-vgl", "AVDD", "VGL went off", MS(5), FIGURE) },
	[VGL_BEFORE_DVDD] = {
		FORBID("vgl-before-dvdd", "DVDD went off with VGL on", MI("precaution 4.4.6")) },
	[VGL_TO_DVDD] = {
		WAIT("vgl-to-dvdd", "VGL", "DVDD went off", MS(20), FIGURE) },
	[LEFT_RUNNING] = {
		FORBID("left-running", "the system went down with a bias rail on", FIGURE) },

	/* Video */
	[TIMING + RGB_FORMAT] = {
		FORBID("video-format", "video that is not progressive parallel RGB",
		       MI("general information")) },
	[TIMING + RGB_CLOCK] = {
		RANGE("pixel-clock", "DCLK", 26400000, 46800000, megahertz, TABLE) },
	[TIMING + RGB_X + AXIS_ACTIVE] = {
		RANGE("video-width", "the width", GLASS_WIDTH, GLASS_WIDTH, plain, TABLE) },
	[TIMING + RGB_X + AXIS_TOTAL] = {
		RANGE("line-length", "the whole line", 862, 1200, plain, TABLE) },
	[TIMING + RGB_X + AXIS_SYNC] = {
		RANGE("hsync-width", "the HS pulse", 1, 40, plain, TABLE) },
	[TIMING + RGB_X + AXIS_BACK] = {
		RANGE("hsync-blanking", "the HS pulse plus back porch", HS_BLANKING, HS_BLANKING,
		      plain, TABLE) },
	[TIMING + RGB_X + AXIS_FRONT] = {
		RANGE("hfront-porch", "the HS front porch", 16, 354, plain, TABLE) },
	[TIMING + RGB_Y + AXIS_ACTIVE] = {
		RANGE("video-height", "the height", GLASS_HEIGHT, GLASS_HEIGHT, plain, TABLE) },
	[TIMING + RGB_Y + AXIS_TOTAL] = {
		RANGE("frame-length", "the whole frame", 510, 650, plain, TABLE) },
	[TIMING + RGB_Y + AXIS_SYNC] = {
		RANGE("vsync-width", "the VS pulse", 1, 20, plain, TABLE) },
	[TIMING + RGB_Y + AXIS_BACK] = {
		RANGE("vsync-blanking", "the VS pulse plus back porch", VS_BLANKING, VS_BLANKING,
		      plain, TABLE) },
	[TIMING + RGB_Y + AXIS_FRONT] = {
		RANGE("vfront-porch", "the VS front porch", 7, 147, plain, TABLE) },
	[HSYNC_POLARITY] = { FORBID("hsync-polarity", "HS is active high", WAVEFORM) },
	[VSYNC_POLARITY] = { FORBID("vsync-polarity", "VS is active high", WAVEFORM) },
	[DE_POLARITY] = { FORBID("de-polarity", "DE is active low", WAVEFORM) },
	[LATCH_EDGE] = {
		FORBID("latch-edge", "the data changes on the falling edge of DCLK",
		       MI("pin note 3")) },

	/* What hosts and boards do and no panel driver can prevent */
	[EARLY_VIDEO] = {
		FORBID("early-video", "video started before the bias rails", FIGURE), HOST_NOTE },
	[LATE_VIDEO] = {
		FORBID("late-video", "video still ran when VGH went off", FIGURE), HOST_NOTE },
	[UNUSED_SYNC] = {
		FORBID("unused-sync", "HS and VS not high in DE mode, or DE not low in SYNC mode",
		       MI("pin note 1")), HOST_NOTE },
};

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Himax HX8347-A registers
 *
 * The controller's datasheet is not at hand. The fields are those of Atmel's
 * Software Framework and of the MCUFRIEND_kbv library.
 */

#ifndef __PANEL_HIMAX_HX8347A_H__
#define __PANEL_HIMAX_HX8347A_H__

#include <linux/bits.h>

#define HX8347D_ID			0x00

#define HX8347A_MODE			0x01
#define HX8347A_MODE_IDMON		BIT(3)
#define HX8347A_MODE_INVON		BIT(2)
#define HX8347A_MODE_NORON		BIT(1)
#define HX8347A_MODE_PTLON		BIT(0)

/* Each of these is two registers, with the high byte first */
#define HX8347A_COLUMN_START		0x02
#define HX8347A_COLUMN_END		0x04
#define HX8347A_ROW_START		0x06
#define HX8347A_ROW_END			0x08
#define HX8347A_PARTIAL_START		0x0a
#define HX8347A_PARTIAL_END		0x0c

#define HX8347A_ACCESS			0x16
#define HX8347A_ACCESS_MY		BIT(7)
#define HX8347A_ACCESS_MX		BIT(6)
#define HX8347A_ACCESS_MV		BIT(5)
#define HX8347A_ACCESS_BGR		BIT(3)

#define HX8347A_OSC			0x19
#define HX8347A_OSC_EN			BIT(0)

#define HX8347A_POWER			0x1b
#define HX8347A_POWER_PON		BIT(4)
#define HX8347A_POWER_DK		BIT(3)
#define HX8347A_POWER_STB		BIT(0)

#define HX8347A_AP			0x1c
#define HX8347A_AP_ON			0x04

#define HX8347A_VC1			0x1d
#define HX8347A_VC3			0x1e
#define HX8347A_VRH			0x1f
#define HX8347A_BT			0x20
#define HX8347A_FS			0x21
#define HX8347A_MEMORY			0x22
#define HX8347A_N_DC			0x23
#define HX8347A_PI_DC			0x24
#define HX8347A_I_DC			0x25

#define HX8347A_DISPLAY			0x26
#define HX8347A_DISPLAY_GON		BIT(5)
#define HX8347A_DISPLAY_DTE		BIT(4)
#define HX8347A_DISPLAY_D1		BIT(3)
#define HX8347A_DISPLAY_D0		BIT(2)

/* N is for the normal mode, PI for the partial idle one, and I for the idle one */
#define HX8347A_N_BP			0x27
#define HX8347A_N_FP			0x28
#define HX8347A_PI_BP			0x29
#define HX8347A_PI_FP			0x2a
#define HX8347A_I_BP			0x2c
#define HX8347A_I_FP			0x2d
#define HX8347A_EQS			0x35
#define HX8347A_EQP			0x36
#define HX8347A_RGB_PORT		0x38
#define HX8347A_N_CYCLE			0x3a
#define HX8347A_PI_CYCLE		0x3b
#define HX8347A_I_CYCLE			0x3c
#define HX8347A_DIV			0x3d
#define HX8347A_SON			0x3e
#define HX8347A_GDON			0x40
#define HX8347A_GDOF			0x41

#define HX8347A_VCOM			0x43
#define HX8347A_VCOM_VCOMG		BIT(7)

#define HX8347A_VCM			0x44
#define HX8347A_VDV			0x45
#define HX8347A_GAMMA(n)		(0x46 + (n))
#define HX8347A_OTP_MASK		0x52
#define HX8347A_OTP_CONTROL		0x54

#define HX8347A_ID			0x67
#define HX8347_ID_VALUE			0x47

#define HX8347A_SAP			0x90
#define HX8347A_SAP_ON			0x7f

#define HX8347A_RADJ			0x93
#define HX8347A_I_SAP			0x94

#endif

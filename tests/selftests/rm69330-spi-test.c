// SPDX-License-Identifier: GPL-2.0-only
/* What is particular to the round AMOLED on SPI. */

#include "lib/fixture.h"
#include "rm69330/rm69330.h"

AMOLED_SPI_FULL_BOARDS(ON_BOARD)

TEST_F(panel, offers_the_mode_of_the_datasheet)
{
	const drmModeConnector *connector = self->display.connector;

	ASSERT_EQ(DRM_MODE_CONNECTOR_SPI, connector->connector_type);
	ASSERT_STREQ("454x454", connector->modes->name);
	ASSERT_EQ(35, connector->mmWidth);
	ASSERT_EQ(35, connector->mmHeight);
}

TEST_F(panel, has_the_off_sequence_of_dsi)
{
	LIGHT();
	glass_take_log(&self->glass);

	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_STREQ("5100 28 10 4f01 XRES=0 VBAT=0 VCI_EN=0 VDDIO=0",
		     glass_take_log(&self->glass));
}

/* It would feed a module that has no power. */
TEST_F(panel, leaves_dcx_low)
{
	LIGHT();
	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_EQ(0, glass_module(&self->glass)->level[DCX]);
}

TEST_HARNESS_MAIN

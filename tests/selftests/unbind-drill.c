// SPDX-License-Identifier: GPL-2.0-only
/* Drivers come and go: under a client's feet, and many times over. */

#include <errno.h>
#include <limits.h>

#include "lib/drill.h"
#include "lib/fixture.h"
#include "lib/usage.h"

ALL_BOARDS(ON_BOARD)

/* Caches and hash tables settle to within this. */
#define FLAT_BYTES	(96 * 1024)

static struct socket_parts parts;

static void unbind_under_a_client(struct __test_metadata *_metadata, struct _test_data_panel *self,
				  const struct _fixture_variant_panel *variant, const char *device)
{
	struct buffer other;
	pid_t client;
	int status;

	printf("# unbinding %s\n", device);
	ASSERT_EQ(0, buffer_create(&other, &self->display, DRM_FORMAT_XRGB8888, 2));
	LIGHT();

	client = fork();
	if (!client) {
		int flips = 0;

		while (!display_flip(&self->display, flips % 2 ? &self->picture : &other))
			flips++;
		_exit(!flips);
	}
	usleep(150000);

	ASSERT_EQ(0, socket_unbind(device));
	ASSERT_OFF();
	ASSERT_EQ(client, waitpid(client, &status, 0));
	ASSERT_EQ(0, status);
	ASSERT_EQ(-ENODEV, display_show(&self->display, &self->picture));

	/* The old device outlives the start of the new one. */
	ASSERT_EQ(0, socket_bind(device));
	/* An RGB output does not come back by itself if its panel's device was removed. */
	for (unsigned int i = 0; i < parts.count; i++)
		ASSERT_EQ(0, socket_bind(parts.part[i].path));
	display_close(&self->display);
	OPEN_DISPLAY();
	LIGHT();
	ASSERT_SHOWS(&self->picture);
}

LONG_TEST(a_flipping_client_gets_errors_when_the_panel_or_a_host_goes)
{
	socket_list_parts(variant->board->socket, &parts);

	for (int round = 0; round < (drill_is_long() ? 20 : 1); round++) {
		char panel[PATH_MAX];

		snprintf(panel, sizeof(panel), "%s", socket_panel(variant->board->socket));
		unbind_under_a_client(_metadata, self, variant, panel);
		for (unsigned int i = 0; i < parts.count; i++)
			if (parts.part[i].kind == PART_HOST)
				unbind_under_a_client(_metadata, self, variant, parts.part[i].path);
	}
}

static void wear(struct __test_metadata *_metadata, struct _test_data_panel *self,
		 const struct _fixture_variant_panel *variant, int rebinds)
{
	char panel[PATH_MAX];

	snprintf(panel, sizeof(panel), "%s", socket_panel(variant->board->socket));

	for (int i = 0; i < rebinds; i++) {
		/* A flat picture keeps the trace small. */
		memset(self->picture.pixels, 0xff, self->picture.pitch * self->picture.height);
		for (int cycle = 0; cycle < 10; cycle++) {
			LIGHT();
			ASSERT_EQ(0, display_off(&self->display));
		}
		ASSERT_OFF();

		display_close(&self->display);
		ASSERT_EQ(0, socket_unbind(panel));
		ASSERT_EQ(0, socket_bind(panel));
		OPEN_DISPLAY();
	}
}

LONG_TEST(power_cycles_and_rebinds_leave_memory_flat)
{
	int rebinds = drill_is_long() ? 100 : 1;
	long before, growth;

	wear(_metadata, self, variant, 1);
	before = usage_kernel_bytes();
	ASSERT_GT(before, 0);

	wear(_metadata, self, variant, rebinds);
	growth = usage_kernel_bytes() - before;
	printf("# figure: %s: %d power cycles and %d rebinds: %+ld bytes\n", variant->board->socket,
	       10 * rebinds, rebinds, growth);
	ASSERT_LT(growth, FLAT_BYTES);

	LIGHT();
	ASSERT_SHOWS(&self->picture);
}

DRILL_MAIN

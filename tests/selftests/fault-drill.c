// SPDX-License-Identifier: GPL-2.0-only
/* The fault sweep: each regulator, GPIO and bus operation fails in turn. */

#include <limits.h>

#include "lib/drill.h"
#include "lib/fixture.h"

ALL_BOARDS(ON_BOARD)
CT024_GPIO_BOARDS(ON_BOARD)

/* How many operations to try at the start of a sequence, at its end, and between them */
static const struct sample {
	int head, tail, middle;
} short_form = { 12, 12, 8 },
	/* All but the pixels of a frame on GPIOs, which are some 160,000 like operations */
	long_form = { 660, 80, 8 };

/* A whole frame on GPIOs is slow, so there one try in this many sends a spare one. */
#define RELIGHT_EVERY	16
/* The others come so fast that the kernel's rate limit would drop their lines. */
#define LOG_INTERVAL_US	600000

#define DIMMED		200

enum phase { PROBE, POWER_ON, UPDATE, BRIGHTNESS, POWER_OFF };

struct sweep {
	struct __test_metadata *metadata;
	struct _test_data_panel *self;
	const struct _fixture_variant_panel *variant;
	const char *socket;
	char panel[PATH_MAX];
	struct buffer other;
	struct drill_falls falls;
	long users_off, users_lit;
	int log;
};

/* What the harness's macros expect to find */
#define IN_TEST(sweep)								\
	struct __test_metadata *_metadata = (sweep)->metadata;			\
	struct _test_data_panel *self = (sweep)->self;				\
	const struct _fixture_variant_panel *variant __attribute__((unused)) = (sweep)->variant

static int next_step(int n, int total)
{
	const struct sample *sample = drill_is_long() ? &long_form : &short_form;
	int last = total + 1 - sample->tail;

	if (n < sample->head || n >= last)
		return n + 1;
	/* An odd stride does not keep hitting the same half of a pair. */
	n += ((last - sample->head) / (sample->middle + 1) + 1) | 1;

	return n < last ? n : last;
}

static void arrange(struct sweep *sweep, enum phase phase)
{
	IN_TEST(sweep);

	if (phase == PROBE) {
		display_close(&self->display);
		ASSERT_EQ(0, socket_unbind(sweep->panel));
	} else if (phase != POWER_ON) {
		LIGHT();
	}
}

static void act(struct sweep *sweep, enum phase phase)
{
	IN_TEST(sweep);

	switch (phase) {
	case PROBE:
		socket_bind(sweep->panel);
		break;
	case POWER_ON:
		ASSERT_EQ(0, display_show(&self->display, &self->picture));
		break;
	case UPDATE:
		ASSERT_EQ(0, display_flip(&self->display, &sweep->other));
		break;
	case BRIGHTNESS:
		socket_set_brightness(sweep->socket, DIMMED);
		break;
	case POWER_OFF:
		ASSERT_EQ(0, display_off(&self->display));
	}
	glass_settle();
}

/* What has to hold at once, before anyone has tried again */
static void judge(struct sweep *sweep, enum phase phase)
{
	IN_TEST(sweep);

	if (phase == PROBE) {
		ASSERT_OFF();
		ASSERT_EQ(0, socket_bind(sweep->panel));
		OPEN_DISPLAY();
	} else if (phase == POWER_ON && glass_is_dark(&self->glass)) {
		ASSERT_EQ(NULL, strstr(glass_high_signals(&self->glass), "LED"));
	} else if (phase == POWER_ON) {
		ASSERT_SHOWS(&self->picture);
	} else if (phase == UPDATE) {
		ASSERT_SHOWS(&sweep->other);
	} else if (phase == BRIGHTNESS) {
		ASSERT_EQ(0, socket_set_brightness(sweep->socket, FULL_BRIGHTNESS));
		ASSERT_SHOWS(&self->picture);
	} else {
		ASSERT_TRUE(glass_is_dark(&self->glass));
	}
}

/* Makes the @n-th operation fail, and returns how many were still to come. */
static long try(struct sweep *sweep, enum phase phase, int n)
{
	IN_TEST(sweep);
	bool relight = !variant->board->gpio_bus || n % RELIGHT_EVERY == 1;
	const char *failed;
	int64_t start;
	bool stuck;
	long left;

	if (!relight)
		usleep(LOG_INTERVAL_US);
	arrange(sweep, phase);
	start = glass_module(&self->glass)->verdict.now;
	drill_log_take(sweep->log, sweep->panel);

	ASSERT_EQ(0, socket_fail_nth(sweep->socket, n));
	act(sweep, phase);
	left = socket_stop_failing(sweep->socket);
	ASSERT_GE(left, 0);
	failed = left ? "nothing" : socket_failed(sweep->socket);
	printf("# operation %d: %s fails\n", n, failed);

	ASSERT_EQ(!left, drill_log_take(sweep->log, sweep->panel));
	judge(sweep, phase);
	if (phase == UPDATE && !relight) {
		ASSERT_EQ(0, drill_take_broken(&self->glass, false));
		return left;
	}
	ASSERT_EQ(0, display_off(&self->display));
	ASSERT_TRUE(drill_fell_in_order(&self->glass, &sweep->falls, start));

	/* A rail or pin that would not fall breaks rules until it has had its second chance. */
	stuck = phase == POWER_OFF && !left && strcmp(failed, "bus");
	if (!stuck) {
		ASSERT_OFF();
		ASSERT_EQ(0, drill_take_broken(&self->glass, !left));
	}
	if (phase == POWER_ON && !relight) {
		ASSERT_EQ(sweep->users_off, drill_rail_users(sweep->socket));
		return left;
	}

	LIGHT();
	ASSERT_SHOWS(&self->picture);
	ASSERT_EQ(sweep->users_lit, drill_rail_users(sweep->socket));
	if (stuck)
		drill_pardon(&self->glass);

	/* The other phases start their next try from this picture. */
	if (stuck || phase == PROBE || phase == POWER_ON) {
		ASSERT_EQ(0, display_off(&self->display));
		ASSERT_OFF();
		ASSERT_EQ(sweep->users_off, drill_rail_users(sweep->socket));
	}
	ASSERT_EQ(0, drill_take_broken(&self->glass, false));

	return left;
}

/* Returns the number of operations in the phase. */
static int sweep_phase(struct __test_metadata *_metadata, struct _test_data_panel *self,
		       const struct _fixture_variant_panel *variant, enum phase phase)
{
	struct sweep sweep = { _metadata, self, variant, variant->board->socket };
	int total, tried = 0;

	ASSERT_EQ(0, buffer_create(&sweep.other, &self->display, DRM_FORMAT_XRGB8888, 1));
	/* Two windows make an update whose every operation can be tried. */
	for (int spot = 100; spot <= 200; spot += 100)
		memset(sweep.other.pixels + spot * (sweep.other.pitch + 4), 0x5a, 64);
	snprintf(sweep.panel, sizeof(sweep.panel), "%s", socket_panel(sweep.socket));
	sweep.log = drill_log_open();
	sweep.users_off = drill_rail_users(sweep.socket);
	ASSERT_GE(sweep.users_off, 0);

	LIGHT();
	sweep.users_lit = drill_rail_users(sweep.socket);
	ASSERT_EQ(0, display_off(&self->display));
	drill_note_falls(&self->glass, &sweep.falls);

	total = INT_MAX - try(&sweep, phase, INT_MAX);
	for (int n = 1; n <= total; n = next_step(n, total), tried++)
		ASSERT_EQ(0, try(&sweep, phase, n));
	printf("# figure: %s %s: %d of %d operations\n", sweep.socket, _metadata->name, tried,
	       total);

	return total;
}

/* Not every panel has an operation that can fail in every phase. */
#define SWEEP(phase) sweep_phase(_metadata, self, variant, phase)

LONG_TEST(survives_any_fault_in_power_on)
{
	ASSERT_GT(SWEEP(POWER_ON), 0);
}

LONG_TEST(survives_any_fault_in_power_off)
{
	ASSERT_GT(SWEEP(POWER_OFF), 0);
}

LONG_TEST(survives_any_fault_in_an_update)
{
	SWEEP(UPDATE);
}

LONG_TEST(survives_any_fault_in_a_change_of_brightness)
{
	if (!variant->board->silent_video) {
		SWEEP(BRIGHTNESS);
		return;
	}

	LIGHT();
	ASSERT_EQ(-EBUSY, socket_set_brightness(variant->board->socket, DIMMED));
	ASSERT_SHOWS(&self->picture);
}

LONG_TEST(survives_any_fault_in_probe)
{
	SWEEP(PROBE);
}

TEST_F(panel, goes_down_with_a_dead_bus_and_comes_back)
{
	LIGHT();
	ASSERT_EQ(0, socket_set(variant->board->socket, "fail-bus", true));
	EXPECT_EQ(0, display_off(&self->display));
	ASSERT_EQ(0, socket_set(variant->board->socket, "fail-bus", false));
	ASSERT_OFF();
	/* GPIOs that do not answer stay high after the rails have gone. */
	if (variant->board->gpio_bus)
		ASSERT_GT(drill_pardon_rule(&self->glass, "line-without-power"), 0);
	ASSERT_EQ(0, drill_take_broken(&self->glass, true));

	LIGHT();
	ASSERT_SHOWS(&self->picture);
}

DRILL_MAIN

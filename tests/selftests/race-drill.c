// SPDX-License-Identifier: GPL-2.0-only
/* Everything at once, on two CPUs. KASAN and lockdep are the judges. */

#include <limits.h>
#include <sys/mman.h>

#include "lib/drill.h"
#include "lib/fixture.h"

ALL_BOARDS(ON_BOARD)

enum racer { BRIGHTNESS, TUNING, LOW_POWER, FLIPS, DPMS, UNBIND, RACERS };

/* The race lasts until each has had this many turns that worked. */
#define TURNS		(drill_is_long() ? 20 : 3)
#define PAUSE_US	20000

#define TUNING_FILE	"/sys/kernel/debug/panel-%s/registers"
/* For the one driver whose table is empty: the reset value of its contrast */
#define EMPTY_TABLE	"{ 0x0a, 0x4008 }"

static struct race {
	bool over;
	unsigned int turns[RACERS];
} *race;

static const struct board *board;
static char panel[PATH_MAX];

static bool running(void)
{
	usleep(rand() % PAUSE_US);

	return !__atomic_load_n(&race->over, __ATOMIC_RELAXED);
}

static unsigned int turns(enum racer racer)
{
	return __atomic_load_n(&race->turns[racer], __ATOMIC_RELAXED);
}

static void set_brightness(void)
{
	while (running())
		race->turns[BRIGHTNESS] += !socket_set_brightness(board->socket, rand() % 256);
}

/* Writes back the value that a register has. */
static int tune_once(void)
{
	const char *path = sysfs_find(TUNING_FILE, strrchr(panel, '/') + 1);
	FILE *file = path ? fopen(path, "r") : NULL;
	unsigned int reg, value;
	char line[64];

	if (!file)
		return -1;
	if (!fgets(line, sizeof(line), file))
		snprintf(line, sizeof(line), "%s", EMPTY_TABLE);
	fclose(file);

	if (sscanf(line, " { %x, %x", &reg, &value) != 2)
		return -1;
	snprintf(line, sizeof(line), "%x %x", reg, value);

	return sysfs_write(line, TUNING_FILE, strrchr(panel, '/') + 1);
}

static void tune(void)
{
	while (running())
		race->turns[TUNING] += !tune_once();
}

static int set_modes(bool idle, const char *area)
{
	sysfs_write(area, "%s/partial_area", panel);

	return sysfs_write_number(idle, "%s/idle_mode", panel);
}

static void save_power(void)
{
	static const char *const areas[] = { "off", "0 9", "250 319" };

	while (running())
		race->turns[LOW_POWER] += !set_modes(rand() % 2, areas[rand() % ARRAY_SIZE(areas)]);
}

static void blank(struct display *display)
{
	while (running() && !display_power(display, false) && !display_power(display, true)) {
		race->turns[DPMS]++;
		usleep(10 * PAUSE_US);
	}
}

/* Two processes share the device, since only its master can do either. */
static void use_display(struct display *display)
{
	struct buffer buffers[2];
	pid_t blanker;

	for (int i = 0; i < 2; i++)
		if (buffer_create(&buffers[i], display, DRM_FORMAT_XRGB8888, i))
			return;
	if (display_show(display, buffers))
		return;

	blanker = fork();
	if (!blanker) {
		blank(display);
		_exit(0);
	}
	while (running() && !waitpid(blanker, NULL, WNOHANG))
		race->turns[FLIPS] += !display_flip(display, &buffers[turns(FLIPS) % 2]);
	waitpid(blanker, NULL, 0);
}

static void be_a_client(void)
{
	struct display display;

	while (running()) {
		if (!display_open(&display, board->socket))
			use_display(&display);
		display_close(&display);
	}
}

/* However slow the machine, the client gets going before its device is taken away. */
static void rebind(void)
{
	while (running()) {
		unsigned int flips = turns(FLIPS), blanks = turns(DPMS);

		while (running() && (turns(FLIPS) == flips || turns(DPMS) == blanks))
			;
		usleep(rand() % (20 * PAUSE_US));
		race->turns[UNBIND] += !socket_unbind(panel) && !socket_bind(panel);
	}
}

static bool all_had_turns(bool tunable, bool idles)
{
	for (int racer = 0; racer < RACERS; racer++)
		if (turns(racer) < TURNS && (racer != TUNING || tunable) &&
		    (racer != LOW_POWER || idles))
			return false;

	return true;
}

TEST_F_TIMEOUT(panel, brightness_dpms_flips_tuning_modes_and_unbind_race_safely, 600)
{
	void (*const racers[])(void) = { set_brightness, tune, save_power, be_a_client, rebind };
	bool tunable, idles;
	int status;

	board = variant->board;
	snprintf(panel, sizeof(panel), "%s", socket_panel(board->socket));
	tunable = sysfs_find(TUNING_FILE, strrchr(panel, '/') + 1);
	idles = sysfs_find("%s/idle_mode", panel);
	race = mmap(NULL, sizeof(*race), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	ASSERT_NE(MAP_FAILED, race);
	ASSERT_EQ(2, sysconf(_SC_NPROCESSORS_ONLN));
	display_close(&self->display);
	glass_close(&self->glass);

	for (unsigned int i = 0; i < ARRAY_SIZE(racers); i++) {
		if (!fork()) {
			srand(i + 1);
			racers[i]();
			_exit(0);
		}
	}
	while (!all_had_turns(tunable, idles))
		usleep(PAUSE_US);
	race->over = true;
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);

	OPEN_DISPLAY();
	ASSERT_EQ(0, glass_open(&self->glass, board));
	ASSERT_OFF();
	ASSERT_EQ(idles ? 0 : -ENOENT, set_modes(false, "off"));
	ASSERT_EQ(0, socket_set_brightness(board->socket, FULL_BRIGHTNESS));
	LIGHT();
	for (int i = 0; i < 100 && glass_is_dark(&self->glass); i++)
		glass_settle();
	ASSERT_SHOWS(&self->picture);

	/* In real time, the emulated host misses deadlines that hardware would not. */
	ASSERT_EQ(0, display_off(&self->display));
	drill_pardon(&self->glass);
}

DRILL_MAIN

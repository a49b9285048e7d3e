// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <err.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "replay.h"

const struct model *const models[] = {
	&dm_oled14r_678,
	&dm_oled14r_678_spi,
	&mi0350agt,
	&mi0900a1t_1,
	&tma525b,
	&wd_f2440vb,
	&ct024tn02,
	NULL
};

const struct model *model_find(const char *name)
{
	const struct model *const *model = models;

	while (*model && strcmp((*model)->name, name))
		model++;

	return *model;
}

/* Each entry starts with a space. What does not fit is dropped. */
void module_log(struct module *module, const char *format, ...)
{
	size_t used = strlen(module->log);
	va_list args;

	va_start(args, format);
	vsnprintf(module->log + used, sizeof(module->log) - used, format, args);
	va_end(args);
}

static void *zeroes(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		err(2, "calloc");

	return memory;
}

struct replay *replay_open(int fd, bool live, FILE *out)
{
	struct replay *replay = zeroes(sizeof(*replay));
	const struct model *model;

	replay->trace.live = live;
	if (!trace_open(&replay->trace, fd))
		return replay;

	model = model_find(replay->trace.module);
	if (!model) {
		trace_fail(&replay->trace, "there is no model of '%s'", replay->trace.module);
		return replay;
	}
	assert(model->num_rules <= MAX_RULES && model->num_signals <= MAX_SIGNALS);
	assert(model->states->count <= MAX_STATES);

	replay->model = model;
	replay->pixels = zeroes(model->width * model->height * sizeof(*replay->pixels));
	replay->module = zeroes(model->size);
	replay->module->verdict = (struct verdict){
		.module = model->name,
		.rules = model->rules,
		.num_rules = model->num_rules,
		.out = out,
	};
	for (unsigned int i = 0; i < model->num_signals; i++)
		replay->module->changed[i] = NEVER;
	model->init(replay->module);

	return replay;
}

void replay_close(struct replay *replay)
{
	free(replay->pixels);
	free(replay->module);
	free(replay);
}

static bool find_signal(struct replay *replay)
{
	const struct event *event = &replay->event;
	const struct model *model = replay->model;
	char known[160] = "";

	for (unsigned int i = 0; i < model->num_signals; i++) {
		const struct signal *signal = &model->signals[i];
		size_t used = strlen(known);

		if (signal->type != event->type)
			continue;
		if (!strcmp(signal->name, event->name)) {
			replay->signal = i;
			return true;
		}
		snprintf(known + used, sizeof(known) - used, " %s", signal->name);
	}

	return trace_fail(&replay->trace, "%s has no %s '%.32s', only%s", model->name,
			  trace_event_name(event->type), event->name, known);
}

static bool fits_model(struct replay *replay)
{
	const struct event *event = &replay->event;

	if (event->name)
		return find_signal(replay);

	return replay->model->events & 1u << event->type ||
	       trace_fail(&replay->trace, "%s has no wires for '%s'", replay->model->name,
			  trace_event_name(event->type));
}

enum trace_status replay_read(struct replay *replay)
{
	enum trace_status status;

	if (!replay->model)
		return TRACE_ERROR;

	status = trace_read(&replay->trace, &replay->event);

	return status == TRACE_EVENT && !fits_model(replay) ? TRACE_ERROR : status;
}

void replay_apply(struct replay *replay)
{
	const struct event *event = &replay->event;
	struct module *module = replay->module;

	if (replay->started)
		module->time_in[replay->model->states->current(module)] +=
			event->time - module->verdict.now;
	replay->started = true;
	module->verdict.now = event->time;

	if (!event->name) {
		replay->model->event(module, event);
	} else if (event->value != module->level[replay->signal]) {
		module->level[replay->signal] = event->value;
		if (!replay->model->signals[replay->signal].bus)
			module_log(module, " %s=%d", event->name, !!event->value);
		replay->model->signal(module, replay->signal);
		module->changed[replay->signal] = event->time;
	}
}

bool replay_all(struct replay *replay)
{
	enum trace_status status;

	while ((status = replay_read(replay)) == TRACE_EVENT)
		replay_apply(replay);

	return status == TRACE_EOF;
}

bool replay_draw(struct replay *replay)
{
	const struct model *model = replay->model;

	model->draw(replay->module, replay->pixels);
	replay->module->redraw = false;

	for (unsigned int i = 0; i < model->width * model->height; i++)
		if (replay->pixels[i] & ~NO_GLASS)
			return true;

	return false;
}

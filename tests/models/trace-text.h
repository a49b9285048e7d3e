/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines and words of a trace. A false return has set the trace's error. */
#ifndef TRACE_TEXT_H
#define TRACE_TEXT_H

#include "trace.h"

enum trace_status text_line(struct trace *trace);
char *text_word(struct trace *trace);
bool text_finish(struct trace *trace);
bool text_number(struct trace *trace, const char *word, const char *what,
		 int64_t max, int64_t *value);
bool text_data(struct trace *trace, size_t *size);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Each tells an instrumented driver whether to skip the call at @site. */
#ifndef MUTANT_H
#define MUTANT_H

#include <linux/types.h>

bool mutant_named(int site, const char *detail);
/* A negative @value is no part of the mutant's name. */
bool mutant_write(int site, unsigned int reg, int value);
/* For a wait that comes from a table: it is known by the write before it. */
bool mutant_after_write(int site);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* libFuzzer's own header is for C++. */
#ifndef LIBFUZZER_H
#define LIBFUZZER_H

#include <stddef.h>

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size);
size_t LLVMFuzzerCustomMutator(char *data, size_t size, size_t max_size, unsigned int seed);
size_t LLVMFuzzerMutate(void *data, size_t size, size_t max_size);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Found only if the kernel has no header of this name. It guards mutexes alone. */
#ifndef __DRM_PANELS_COMPAT_CLEANUP_H__
#define __DRM_PANELS_COMPAT_CLEANUP_H__

#include <linux/mutex.h>

/* A guard is declared where it locks. */
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"

static inline struct mutex *compat_mutex_enter(struct mutex *lock)
{
	mutex_lock(lock);

	return lock;
}

static inline void compat_mutex_leave(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define compat_guarded(type) __attribute__((cleanup(compat_##type##_leave), unused))

#define guard(type) \
	struct type *__UNIQUE_ID(guard) compat_guarded(type) = compat_##type##_enter

#define scoped_guard(type, lock) \
	for (struct type *scope compat_guarded(type) = compat_##type##_enter(lock), *done = NULL; \
	     !done; done = scope)

#define DEFINE_FREE(name, type, release) \
	static inline void compat_free_##name(void *at) { type _T = *(type *)at; (release); }

#define __free(name) __attribute__((cleanup(compat_free_##name)))

#endif

# SPDX-License-Identifier: GPL-2.0-only
# The callback that returns nothing gets the name that it has today.
s/int (\*remove)/int (*remove_old)/
s/void (\*remove_new)/void (*remove)/

#include "links.h"

const void *p2c_tables[65536];

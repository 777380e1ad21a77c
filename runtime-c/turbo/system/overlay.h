/* The Overlay unit. The whole program is always in memory, so every request succeeds. */

#ifndef P2C_TURBO_OVERLAY_H
#define P2C_TURBO_OVERLAY_H

#include "../../core/base.h"

/* OvrResult, OvrTrapCount, OvrLoadCount and OvrFileMode. */
extern int16_t p2c_ovr_result;
extern uint16_t p2c_ovr_trap_count;
extern uint16_t p2c_ovr_load_count;
extern uint8_t p2c_ovr_file_mode;

/* OvrReadBuf. A program may replace it and call it; nothing else does, as no overlay is read. */
extern int16_t (*p2c_ovr_read_buf)(uint16_t segment);

/* OvrInit */
void p2c_ovr_init(const unsigned char *file_name);

/* OvrInitEMS and OvrClearBuf */
void p2c_ovr_succeed(void);

/* OvrSetBuf */
void p2c_ovr_set_buf(int32_t size);

/* OvrGetBuf */
int32_t p2c_ovr_get_buf(void);

/* OvrSetRetry */
void p2c_ovr_set_retry(int32_t size);

/* OvrGetRetry */
int32_t p2c_ovr_get_retry(void);

#endif

/* The Strings unit. What is only read may be a C literal, or nil, which counts as empty. */

#ifndef P2C_TURBO_PCHAR_H
#define P2C_TURBO_PCHAR_H

#include "str.h"

/* StrLen */
int32_t p2c_pchar_len(const void *s);

/* StrEnd */
unsigned char *p2c_pchar_end(const void *s);

/* StrMove */
unsigned char *p2c_pchar_move(unsigned char *target, const void *source, int32_t count);

/* StrCopy */
unsigned char *p2c_pchar_copy(unsigned char *target, const void *source);

/* StrECopy */
unsigned char *p2c_pchar_ecopy(unsigned char *target, const void *source);

/* StrLCopy */
unsigned char *p2c_pchar_lcopy(unsigned char *target, const void *source, int32_t limit);

/* StrPCopy */
unsigned char *p2c_pchar_pcopy(unsigned char *target, const unsigned char *source);

/* StrCat */
unsigned char *p2c_pchar_cat(unsigned char *target, const void *source);

/* StrLCat */
unsigned char *p2c_pchar_lcat(unsigned char *target, const void *source, int32_t limit);

/* StrComp */
int16_t p2c_pchar_comp(const void *left, const void *right);

/* StrIComp */
int16_t p2c_pchar_icomp(const void *left, const void *right);

/* StrLComp */
int16_t p2c_pchar_lcomp(const void *left, const void *right, int32_t limit);

/* StrLIComp */
int16_t p2c_pchar_licomp(const void *left, const void *right, int32_t limit);

/* StrScan */
unsigned char *p2c_pchar_scan(const void *s, unsigned char c);

/* StrRScan */
unsigned char *p2c_pchar_rscan(const void *s, unsigned char c);

/* StrPos */
unsigned char *p2c_pchar_pos(const void *whole, const void *part);

/* StrUpper */
unsigned char *p2c_pchar_upper(unsigned char *s);

/* StrLower */
unsigned char *p2c_pchar_lower(unsigned char *s);

/* StrNew */
unsigned char *p2c_pchar_new(const void *s);

/* StrDispose */
void p2c_pchar_dispose(unsigned char *s);

#endif

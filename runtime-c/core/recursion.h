/* Brackets for a function that ends only by a goto or a halt, which compilers take for endless. */

#ifndef P2C_RECURSION_H
#define P2C_RECURSION_H

#if __GNUC__ >= 12 || defined __clang__
#define P2C_BEGIN_RECURSION                                                                        \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Winfinite-recursion\"")
#define P2C_END_RECURSION _Pragma("GCC diagnostic pop")
#else
#define P2C_BEGIN_RECURSION
#define P2C_END_RECURSION
#endif

#endif

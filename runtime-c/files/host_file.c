#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "host_file.h"

#include "stream.h"

#include <errno.h>

#if defined P2C_POSIX
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#elif defined P2C_WINDOWS
#include <io.h>
#endif

p2c_identity p2c_host_identify(FILE *file)
{
    p2c_identity identity = { P2C_SPECIAL_FILE, 0, 0 };
#if defined P2C_POSIX
    struct stat status;
    if (fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode)) {
        identity = (p2c_identity){ P2C_REGULAR_FILE, (uint64_t)status.st_dev, status.st_ino };
    } else if (isatty(fileno(file))) {
        identity.kind = P2C_TERMINAL_FILE;
    }
#elif defined P2C_WINDOWS
    __declspec(dllimport) unsigned long __stdcall GetFileType(intptr_t);
    __declspec(dllimport) int __stdcall GetFileInformationByHandle(intptr_t, uint32_t *);
    enum { on_disk = 1, volume = 7, index_high = 11, index_low, fields };
    uint32_t info[fields];
    intptr_t handle = _get_osfhandle(_fileno(file));
    if (GetFileType(handle) == on_disk && GetFileInformationByHandle(handle, info)) {
        uint64_t index = (uint64_t)info[index_high] << 32 | info[index_low];
        identity = (p2c_identity){ P2C_REGULAR_FILE, info[volume], index };
    } else if (_isatty(_fileno(file))) {
        identity.kind = P2C_TERMINAL_FILE;
    }
#else
    identity.kind = ftell(file) >= 0 ? P2C_REGULAR_FILE : P2C_SPECIAL_FILE;
#endif
    return identity;
}

int64_t p2c_host_size(FILE *file)
{
#if defined P2C_POSIX
    struct stat status;
    return fstat(fileno(file), &status) == 0 ? status.st_size : -1;
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall GetFileSizeEx(intptr_t, int64_t *);
    int64_t size;
    return GetFileSizeEx(_get_osfhandle(_fileno(file)), &size) ? size : -1;
#else
    return fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
#endif
}

ptrdiff_t p2c_host_read(FILE *file, void *bytes, size_t count, int64_t offset)
{
#if defined P2C_POSIX
    ssize_t done;
    do {
        done = pread(fileno(file), bytes, count, (off_t)offset);
    } while (done < 0 && errno == EINTR);
    return done;
#elif defined P2C_WINDOWS
    bool moved = _lseeki64(_fileno(file), offset, SEEK_SET) >= 0;
    return moved ? _read(_fileno(file), bytes, (unsigned)count) : -1;
#else
    clearerr(file);
    if ((long)offset != offset || fseek(file, (long)offset, SEEK_SET) != 0) {
        return -1;
    }
    size_t done = fread(bytes, 1, count, file);
    return done == 0 && ferror(file) ? -1 : (ptrdiff_t)done;
#endif
}

/* One attempt, which may write less than it is given; 0 if it fails. */
static size_t p2c_write_once(FILE *file, const void *bytes, size_t count, int64_t offset)
{
#if defined P2C_POSIX
    ssize_t done = offset < 0 ? write(fileno(file), bytes, count)
                              : pwrite(fileno(file), bytes, count, (off_t)offset);
    return done < 0 ? 0 : (size_t)done;
#elif defined P2C_WINDOWS
    /* _write would take a lock, which an interrupted program may hold. */
    __declspec(dllimport) int __stdcall WriteFile(intptr_t, const void *, unsigned long,
                                                  unsigned long *, void *);
    __declspec(dllimport) unsigned long __stdcall GetLastError(void);
    enum { handle_disk_full = 39, disk_full = 112, too_large = 223, over_quota = 1295 };
    struct {
        uintptr_t internal[2];
        int64_t offset;
        void *event;
    } place = { .offset = offset };
    unsigned long done = 0;
    if (!WriteFile(_get_osfhandle(_fileno(file)), bytes, (unsigned long)count, &done,
                   offset < 0 ? NULL : &place)) {
        unsigned long cause = GetLastError();
        bool is_full = cause == handle_disk_full || cause == disk_full || cause == over_quota;
        errno = is_full ? ENOSPC : cause == too_large ? EFBIG : EIO;
    }
    return done;
#else
    if (offset >= 0 && ((long)offset != offset || fseek(file, (long)offset, SEEK_SET) != 0)) {
        return 0;
    }
    size_t done = fwrite(bytes, 1, count, file);
    return fflush(file) == 0 ? done : 0;
#endif
}

size_t p2c_host_write(FILE *file, const void *bytes, size_t count, int64_t offset)
{
    const size_t most = (size_t)1 << 30;
    size_t done = 0;
    while (done < count) {
        errno = 0;
        size_t step = p2c_write_once(file, (const char *)bytes + done,
                                     count - done < most ? count - done : most,
                                     offset < 0 ? offset : offset + (int64_t)done);
        if (step == 0 && !p2c_may_write_again(file)) {
            errno = errno ? errno : ENOSPC;
            break;
        }
        done += step;
    }
    return done;
}

bool p2c_host_truncate(FILE *file, int64_t size)
{
#if defined P2C_POSIX
    int result;
    do {
        result = ftruncate(fileno(file), (off_t)size);
    } while (result != 0 && errno == EINTR);
    return result == 0;
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall SetFileInformationByHandle(intptr_t, int, void *,
                                                                   unsigned long);
    enum { end_of_file = 6 };
    errno = EACCES;
    return SetFileInformationByHandle(_get_osfhandle(_fileno(file)), end_of_file, &size,
                                      sizeof size);
#else
    (void)file, (void)size;
    errno = EDOM;
    return false;
#endif
}

int64_t p2c_host_reserve(FILE *file, int64_t start, int64_t end)
{
#if defined P2C_POSIX
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_cur < (rlim_t)end) {
        end = (int64_t)limit.rlim_cur;
    }
    if (end <= start) {
        return start;
    }
#ifdef __linux__
    /* The header has these only for _GNU_SOURCE. */
    enum { keep_size = 1 };
#if defined __GLIBC__ || defined __BIONIC__
    extern int fallocate64(int, int, int64_t, int64_t);
    int result = fallocate64(fileno(file), keep_size, start, end - start);
#else
    extern int fallocate(int, int, off_t, off_t);
    int result = fallocate(fileno(file), keep_size, start, end - start);
#endif
    if (result == 0 || (errno != EOPNOTSUPP && errno != ENOSYS)) {
        return result == 0 ? end : start;
    }
#endif
    /* Where room cannot be reserved, plenty of it is the next best thing. */
    const uint64_t plenty = (uint64_t)64 << 20;
    struct statvfs disk;
    bool is_known = fstatvfs(fileno(file), &disk) == 0;
    return is_known && (uint64_t)disk.f_bavail * disk.f_frsize >= plenty ? end : start;
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall SetFileInformationByHandle(intptr_t, int, void *,
                                                                   unsigned long);
    __declspec(dllimport) int __stdcall GetFileSizeEx(intptr_t, int64_t *);
    enum { allocation = 5 };
    intptr_t handle = _get_osfhandle(_fileno(file));
    int64_t size;
    /* An allocation of less than the size would cut the file short. */
    bool is_sure =
        GetFileSizeEx(handle, &size) &&
        (size >= end || SetFileInformationByHandle(handle, allocation, &end, sizeof end));
    return is_sure ? end : start;
#else
    (void)file, (void)end;
    return start;
#endif
}

bool p2c_host_is_full(void)
{
#ifdef EDQUOT
    return errno == ENOSPC || errno == EFBIG || errno == EDQUOT;
#else
    return errno == ENOSPC || errno == EFBIG;
#endif
}

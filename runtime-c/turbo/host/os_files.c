/* Files and directories on POSIX and Windows. */

#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "os.h"

#include <errno.h>
#include <string.h>

#if defined P2C_POSIX
#include <dirent.h>
#include <sys/stat.h>
#elif defined P2C_WINDOWS
#include <direct.h>
#include <io.h>
#include <stdlib.h>
#include <sys/stat.h>
#endif

bool p2c_os_stat(const char *path, p2c_os_entry *entry)
{
#if defined P2C_POSIX
    struct stat status;
    if (stat(path, &status) != 0) {
        return false;
    }
    *entry = (p2c_os_entry){S_ISDIR(status.st_mode), !(status.st_mode & S_IWUSR), status.st_size,
                            status.st_mtime};
#elif defined P2C_WINDOWS
    /* Windows finds no directory whose name ends in a slash, but does if a dot follows. */
    char dotted[260];
    size_t length = strlen(path);
    if (length > 0 && length < sizeof dotted - 1 && strchr("/\\", path[length - 1])) {
        path = strcat(strcpy(dotted, path), ".");
    }
    struct __stat64 status;
    if (_stat64(path, &status) != 0) {
        return false;
    }
    *entry = (p2c_os_entry){S_ISDIR(status.st_mode), !(status.st_mode & S_IWUSR), status.st_size,
                            status.st_mtime};
#else
    FILE *file = fopen(path, "rb");
    if (!file) {
        return false;
    }
    *entry = (p2c_os_entry){false, false, fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0, 0};
    fclose(file);
#endif
    return true;
}

bool p2c_os_exists(const char *path)
{
    p2c_os_entry entry;
    return p2c_os_stat(path, &entry);
}

bool p2c_os_is_directory(const char *path)
{
    p2c_os_entry entry;
#if defined P2C_POSIX || defined P2C_WINDOWS
    return p2c_os_stat(path, &entry) && entry.directory;
#else
    char inside[FILENAME_MAX];
    return snprintf(inside, sizeof inside, "%s/.", path) < FILENAME_MAX &&
           p2c_os_stat(inside, &entry);
#endif
}

bool p2c_os_is_same_file(FILE *file, const char *path)
{
#ifdef P2C_POSIX
    struct stat opened, named;
    return fstat(fileno(file), &opened) == 0 && stat(path, &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
#else
    (void)file, (void)path;
    return false;
#endif
}

static bool p2c_copy_contents(FILE *source, FILE *copy)
{
    char block[8192];
    for (size_t count; (count = fread(block, 1, sizeof block, source)) > 0;) {
        if (fwrite(block, 1, count, copy) != count) {
            return false;
        }
    }
    return !ferror(source);
}

bool p2c_os_copy_file(const char *from, const char *to)
{
#ifdef P2C_POSIX
    struct stat status;
    if (stat(from, &status) != 0 || !S_ISREG(status.st_mode)) {
        errno = EACCES;
        return false;
    }
#endif
    FILE *source = fopen(from, "rb");
    if (!source) {
        return false;
    }
    FILE *copy = fopen(to, "wb");
#ifdef P2C_POSIX
    if (copy) {
        fchmod(fileno(copy), status.st_mode & 0777); /* some file systems have no permissions */
    }
#endif
    bool copied = copy && p2c_copy_contents(source, copy);
    fclose(source);
    return copy && fclose(copy) == 0 && copied;
}

bool p2c_os_list(const char *directory, void (*visit)(const char *name, void *context),
                 void *context)
{
#if defined P2C_POSIX
    DIR *listing = opendir(directory);
    if (!listing) {
        return false;
    }
    for (struct dirent *found; (found = readdir(listing)) != NULL;) {
        visit(found->d_name, context);
    }
    closedir(listing);
    return true;
#elif defined P2C_WINDOWS
    char pattern[260];
    struct _finddata_t found;
    size_t length = strlen(directory);
    bool ended = length > 0 && strchr("/\\:", directory[length - 1]);
    snprintf(pattern, sizeof pattern, "%.256s%s", directory, ended ? "*" : "/*");
    intptr_t listing = _findfirst(pattern, &found);
    if (listing == -1) {
        return false;
    }
    do {
        visit(found.name, context);
    } while (_findnext(listing, &found) == 0);
    _findclose(listing);
    return true;
#else
    (void)directory, (void)visit, (void)context;
    errno = EDOM;
    return false;
#endif
}

int64_t p2c_os_file_size(FILE *file)
{
#if defined P2C_POSIX
    struct stat status;
    return fstat(fileno(file), &status) == 0 ? status.st_size : -1;
#elif defined P2C_WINDOWS
    return _filelengthi64(_fileno(file));
#else
    long position = ftell(file), size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    return fseek(file, position, SEEK_SET) == 0 ? size : -1;
#endif
}

bool p2c_os_remove_file(const char *path)
{
#ifdef P2C_POSIX
    return unlink(path) == 0; /* remove would take an empty directory too */
#else
    return remove(path) == 0;
#endif
}

bool p2c_os_truncate(FILE *file, int64_t size)
{
#if defined P2C_POSIX
    return ftruncate(fileno(file), (off_t)size) == 0;
#elif defined P2C_WINDOWS
    return _chsize_s(_fileno(file), size) == 0;
#else
    (void)file, (void)size;
    errno = EDOM;
    return false;
#endif
}

bool p2c_os_set_read_only(const char *path, bool read_only)
{
#if defined P2C_POSIX
    struct stat status;
    if (stat(path, &status) != 0) {
        return false;
    }
    return chmod(path, read_only ? status.st_mode & 07555 : (status.st_mode & 07777) | 0200) == 0;
#elif defined P2C_WINDOWS
    return _chmod(path, read_only ? _S_IREAD : _S_IREAD | _S_IWRITE) == 0;
#else
    (void)path, (void)read_only;
    errno = EDOM;
    return false;
#endif
}

bool p2c_os_make_directory(const char *path)
{
#if defined P2C_POSIX
    return mkdir(path, 0777) == 0;
#elif defined P2C_WINDOWS
    return _mkdir(path) == 0;
#else
    (void)path;
    errno = EDOM;
    return false;
#endif
}

bool p2c_os_remove_directory(const char *path)
{
#if defined P2C_POSIX
    return rmdir(path) == 0;
#elif defined P2C_WINDOWS
    return _rmdir(path) == 0;
#else
    (void)path;
    errno = EDOM;
    return false;
#endif
}

bool p2c_os_change_directory(const char *path)
{
#if defined P2C_POSIX
    return chdir(path) == 0;
#elif defined P2C_WINDOWS
    return _chdir(path) == 0;
#else
    (void)path;
    errno = EDOM;
    return false;
#endif
}

bool p2c_os_current_directory(char *path, size_t size)
{
#if defined P2C_POSIX
    return getcwd(path, size) != NULL;
#elif defined P2C_WINDOWS
    return _getcwd(path, (int)size) != NULL;
#else
    (void)path, (void)size;
    errno = EDOM;
    return false;
#endif
}

bool p2c_os_windows_path(char *absolute, size_t size, const char *path)
{
#ifdef P2C_WINDOWS
    if (!_fullpath(absolute, path, size)) {
        return false;
    }
    for (char *slash = absolute; (slash = strchr(slash, '\\')) != NULL;) {
        *slash = '/';
    }
    return true;
#else
    (void)absolute, (void)size, (void)path;
    errno = EDOM;
    return false;
#endif
}

/* Files and directories on POSIX and Windows. */

#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#include "os.h"

#include <errno.h>

#if defined P2C_POSIX
#include <dirent.h>
#include <sys/stat.h>
#elif defined P2C_WINDOWS
#include <direct.h>
#include <io.h>
#include <sys/stat.h>
#endif

bool p2c_os_stat(const char *path, p2c_os_entry *entry)
{
#if defined P2C_POSIX || defined P2C_WINDOWS
    struct stat status;
    if (stat(path, &status) != 0) {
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
    snprintf(pattern, sizeof pattern, "%.256s/*", directory);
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
#ifdef P2C_POSIX
    struct stat status;
    return fstat(fileno(file), &status) == 0 ? status.st_size : -1;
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
    return _chsize(_fileno(file), (long)size) == 0;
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

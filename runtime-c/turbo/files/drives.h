/* DOS's drives, their current directories, and their folders on the host.

   The root folder, in which the program started unless P2C_ROOT names another, is C:\. Every
   other drive is a folder in the store, which lies in the root folder. P2C_DRIVES overrides both,
   with a list such as `A=/mnt/floppy;C:\GAME=.`.

   A full name has the form `A:/GAME/SCORES.DAT`, in the letter case that the program gave. */

#ifndef P2C_TURBO_DRIVES_H
#define P2C_TURBO_DRIVES_H

#include "path.h"

/* The store's name is too long for DOS, so no old program has a folder by it. */
#define P2C_STORE "p2c-drives"

#ifdef _WIN32
#define P2C_HOST_HAS_DRIVES true
#else
#define P2C_HOST_HAS_DRIVES false
#endif

/* The characters of a full name that give the drive and its root. */
enum { P2C_ROOT_LENGTH = 3 };

/* Room for an absolute path of the host's. */
typedef char p2c_long_path[4096];

/* Whether a name leads to a drive; if not, it is the host's own. */
bool p2c_is_on_drive(const char *name);

/* The host's path for a name that is not on a drive; false, with errno, if it does not fit. */
bool p2c_plain_path(p2c_path path, const char *name);

/* The full name of one that is on a drive; false, with errno, if it has none. */
bool p2c_full_name(p2c_path full, const char *name);

/* The full name on C: of a host's path; false if it lies outside the root folder. */
bool p2c_full_name_of_path(p2c_path full, const char *path);

/* Whether P2C_DRIVES, or Windows itself, says where a full name leads. */
bool p2c_is_mapped(const char *full);

/* Each of these gives a host's path, or false, with errno, if it does not fit. */

bool p2c_mapped_path(p2c_path path, const char *full); /* of a name that is mapped */
bool p2c_stored_path(p2c_path path, const char *full); /* of a name in the store */
bool p2c_root_path(p2c_path path, const char *rest);   /* from the root folder */
bool p2c_home_path(p2c_path path, const char *rest);   /* from the last plain directory */

/* The way from its drive's root to the current directory. False if that is plain or a root, or if
   `full` lies in it. */
bool p2c_folder_beside(p2c_path folder, const char *full);

/* Whether a full name is that of a drive's root or of a mapped folder. */
bool p2c_is_mount_point(const char *full);

/* The absolute form of a host's path, without `.` and `..`; false, with errno, if it has none. */
bool p2c_absolute_path(p2c_long_path absolute, const char *path);

/* Makes the folder at `path` the current one. Relative names will be on the drive of `full`;
   if that is NULL the directory is plain, and they are the host's own. */
bool p2c_enter_directory(const char *path, const char *full);

/* Has the programs that this one runs see the same drives. */
void p2c_export_drives(void);

#endif

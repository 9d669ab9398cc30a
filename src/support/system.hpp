#pragma once

#include <sys/types.h>

#include <cstddef>
#include <filesystem>
#include <optional>

// Everything that the project asks of Linux or glibc beyond POSIX. On other systems, or where
// MOTIFGREP_POSIX_ONLY is defined, each function does what POSIX allows, which may be nothing. That can cost
// speed or a replaced file's access control list, but never changes a result.
namespace motifgrep {

inline constexpr std::size_t huge_page_size = std::size_t{2} << 20U;

/// Asks that the memory be backed by huge pages. With small pages, the page faults of a whole chromosome cost
/// more than its search, and a look-up in a large table waits as long for its address as for its value.
void ask_for_huge_pages(void* memory, std::size_t size);

/// Makes `malloc` keep freed memory, in huge pages, so that each batch does not fault its buffers in again.
/// It affects the whole process, so the library never calls it.
void tune_heap();

/// Asks for a larger buffer in a pipe, so that its two ends wait less for each other.
void widen_pipe(int descriptor);

/// How many CPUs the process may run on, which a job scheduler may have limited. Nothing if it is not known.
std::optional<unsigned> allowed_cpu_count();

/// Swaps two files, so that `other` is never missing. Returns false if the file system cannot.
bool exchange_files(char const* one, char const* other);

/// Gives an open file the access control list of the file at `source`, if that has one.
void copy_access_list(char const* source, int descriptor);

/// Sets disk space aside for the first `size` bytes of a file, and leaves its length as it is. Returns false,
/// with `errno` set, only if the disk or the user's quota is known to be too small.
bool reserve_disk_space(int descriptor, off_t size);

/// Whether the path is in /proc, whose entries for open files look like symbolic links but are none.
bool is_in_proc(std::filesystem::path const& path);

/// Whether the folder is the one that lists this process's open files by their descriptors.
bool is_descriptor_folder(std::filesystem::path const& folder);

} // namespace motifgrep

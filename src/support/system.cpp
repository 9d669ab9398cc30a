#include "support/system.hpp"

#include <unistd.h>

#if defined(__linux__) && !defined(MOTIFGREP_POSIX_ONLY)

#include <fcntl.h>
#include <linux/magic.h>
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/vfs.h>
#include <sys/xattr.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>

namespace motifgrep {

void ask_for_huge_pages(void* memory, std::size_t size) {
    if (std::align(huge_page_size, huge_page_size, memory, size) != nullptr)
        ::madvise(memory, size / huge_page_size * huge_page_size, MADV_HUGEPAGE);
}

void tune_heap() {
#ifdef __GLIBC__
    constexpr int size = 8 << 20;
    ::mallopt(M_MMAP_THRESHOLD, 2 * size);
    ::mallopt(M_TRIM_THRESHOLD, 2 * size);
    void* const block = std::malloc(size);
    if (block == nullptr)
        return;
    ask_for_huge_pages(block, size);
    // The start of the block stays taken, so that the next allocation lies past the first huge page's edge.
    [[maybe_unused]] static void* const volatile filler = std::realloc(block, size / 4);
#endif
}

void widen_pipe(int descriptor) {
    ::fcntl(descriptor, F_SETPIPE_SZ, 1 << 20);
}

std::optional<unsigned> allowed_cpu_count() {
    cpu_set_t allowed{};
    if (::sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return std::nullopt;
    return static_cast<unsigned>(CPU_COUNT(&allowed));
}

bool exchange_files(char const* one, char const* other) {
    return ::renameat2(AT_FDCWD, one, AT_FDCWD, other, RENAME_EXCHANGE) == 0;
}

void copy_access_list(char const* source, int descriptor) {
    constexpr char const* attribute = "system.posix_acl_access";
    std::array<char, 4096> list{};
    if (ssize_t const size = ::getxattr(source, attribute, list.data(), list.size()); size > 0)
        ::fsetxattr(descriptor, attribute, list.data(), static_cast<std::size_t>(size), 0);
}

bool reserve_disk_space(int descriptor, off_t size) {
    return size == 0 || ::fallocate(descriptor, FALLOC_FL_KEEP_SIZE, 0, size) == 0 ||
           (errno != ENOSPC && errno != EDQUOT);
}

bool is_in_proc(std::filesystem::path const& path) {
    struct statfs status {};
    return ::statfs((path.parent_path() / ".").c_str(), &status) == 0 && status.f_type == PROC_SUPER_MAGIC;
}

bool is_descriptor_folder(std::filesystem::path const& folder) {
    std::error_code error;
    return std::filesystem::equivalent(folder, "/proc/self/fd", error);
}

} // namespace motifgrep

#else

#include <sys/stat.h>
#include <sys/statvfs.h>

#include <cerrno>
#include <cstdio>
#include <thread>

namespace motifgrep {

void ask_for_huge_pages(void* /*memory*/, std::size_t /*size*/) {}
void tune_heap() {}
void widen_pipe(int /*descriptor*/) {}
void copy_access_list(char const* /*source*/, int /*descriptor*/) {}

std::optional<unsigned> allowed_cpu_count() {
    unsigned const count = std::thread::hardware_concurrency();
    return count == 0 ? std::nullopt : std::optional{count};
}

/// A hard link keeps the content of `other` while `one` takes its name.
bool exchange_files(char const* one, char const* other) {
    std::string const spare = std::string{one} + ".motifgrep-" + std::to_string(::getpid());
    if (::link(other, spare.c_str()) != 0)
        return false;
    bool const has_moved = ::rename(one, other) == 0;
    if (!has_moved || ::rename(spare.c_str(), one) != 0)
        ::unlink(spare.c_str());
    return has_moved;
}

/// POSIX cannot reserve space without making the file longer, so this only looks at how much is free.
bool reserve_disk_space(int descriptor, off_t size) {
    struct stat file {};
    struct statvfs disk {};
    if (::fstat(descriptor, &file) != 0 || ::fstatvfs(descriptor, &disk) != 0 || size <= file.st_size)
        return true;
    errno = ENOSPC;
    return static_cast<std::uint64_t>(size - file.st_size) <= std::uint64_t{disk.f_bavail} * disk.f_frsize;
}

bool is_in_proc(std::filesystem::path const& path) {
    return is_descriptor_folder(path.parent_path() / ".");
}

bool is_descriptor_folder(std::filesystem::path const& folder) {
    std::error_code error;
    return std::filesystem::equivalent(folder, "/dev/fd", error);
}

} // namespace motifgrep

#endif

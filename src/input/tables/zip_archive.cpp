#include "input/tables/zip_archive.hpp"

#include "support/fault.hpp"

#include <fmt/format.h>
#include <unzip.h>

#include <algorithm>
#include <array>

namespace motifgrep {

/// Presents the bytes as the file that minizip expects.
struct ZipArchive::MemoryFile {
    std::string_view bytes;
    std::uint64_t position = 0;

    zlib_filefunc64_def functions() {
        zlib_filefunc64_def table{};
        table.opaque = this;
        table.zopen64_file = [](void* file, void const* /*name*/, int /*mode*/) { return file; };
        table.zread_file = [](void* file, void* /*stream*/, void* target, uLong size) {
            return static_cast<MemoryFile*>(file)->read(static_cast<char*>(target), size);
        };
        table.ztell64_file = [](void* file, void* /*stream*/) -> ZPOS64_T {
            return static_cast<MemoryFile*>(file)->position;
        };
        table.zseek64_file = [](void* file, void* /*stream*/, ZPOS64_T offset, int origin) {
            return static_cast<MemoryFile*>(file)->seek(offset, origin);
        };
        table.zclose_file = table.zerror_file = [](void* /*file*/, void* /*stream*/) { return 0; };
        return table;
    }

    uLong read(char* target, uLong size) {
        std::size_t const count = bytes.copy(target, size, position);
        position += count;
        return count;
    }

    long seek(std::uint64_t offset, int origin) {
        if (origin != ZLIB_FILEFUNC_SEEK_SET)
            offset += origin == ZLIB_FILEFUNC_SEEK_END ? bytes.size() : position;
        if (offset > bytes.size())
            return -1;
        position = offset;
        return 0;
    }
};

ZipArchive::ZipArchive(std::string_view bytes)
    : file_{std::make_unique<MemoryFile>(MemoryFile{bytes})}, zip_{nullptr, unzClose} {
    zlib_filefunc64_def functions = file_->functions();
    zip_.reset(unzOpen2_64("", &functions));
    if (!zip_)
        throw Fault("its list of contents is missing");
}

ZipArchive::~ZipArchive() = default;

std::uint64_t ZipArchive::unpacked_size() {
    // So large that it passes any limit, and so small that the sum cannot overflow.
    constexpr std::uint64_t huge = std::uint64_t{1} << 60U;
    void* const zip = zip_.get();
    std::uint64_t size = 0;
    int status = unzGoToFirstFile(zip);
    for (unz_file_info64 member{}; status == UNZ_OK && size < huge; status = unzGoToNextFile(zip)) {
        if (unzGetCurrentFileInfo64(zip, &member, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
            break;
        size += std::min<std::uint64_t>(member.uncompressed_size, huge);
    }
    if (status != UNZ_END_OF_LIST_OF_FILE && size < huge)
        throw Fault("its list of contents is corrupt");
    return size;
}

bool ZipArchive::has(std::string const& member) {
    constexpr int in_any_case = 2;
    return unzGoToFirstFile(zip_.get()) == UNZ_OK &&
           unzLocateFile(zip_.get(), member.c_str(), in_any_case) == UNZ_OK;
}

void ZipArchive::unpack(std::string const& member, std::function<void(std::string_view)> const& take) {
    void* const zip = zip_.get();
    if (!has(member))
        throw Fault(fmt::format("its part {} is missing", quote(member)));
    std::array<char, std::size_t{32} << 10U> block{};
    int count = unzOpenCurrentFile(zip) == UNZ_OK ? 0 : -1;
    while (count >= 0 && (count = unzReadCurrentFile(zip, block.data(), block.size())) > 0)
        take({block.data(), static_cast<std::size_t>(count)});
    if (count < 0 || unzeof(zip) != 1 || unzCloseCurrentFile(zip) != UNZ_OK)
        throw Fault(fmt::format("its part {} is corrupt", quote(member)));
}

} // namespace motifgrep

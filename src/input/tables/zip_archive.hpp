#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

namespace motifgrep {

/// A zip archive in memory. Failures are `Fault`s.
class ZipArchive {
public:
    /// `bytes` must outlive it.
    explicit ZipArchive(std::string_view bytes);
    ZipArchive(ZipArchive const&) = delete;
    ZipArchive& operator=(ZipArchive const&) = delete;
    ~ZipArchive();

    /// The total size of the members, as the archive states it. No member is unpacked past its stated size.
    [[nodiscard]] std::uint64_t unpacked_size();

    [[nodiscard]] bool has(std::string const& member);

    /// Hands over the content of a member, a block at a time, and verifies its checksum.
    void unpack(std::string const& member, std::function<void(std::string_view)> const& take);

private:
    struct MemoryFile;

    std::unique_ptr<MemoryFile> file_;
    std::unique_ptr<void, int (*)(void*)> zip_;
};

} // namespace motifgrep

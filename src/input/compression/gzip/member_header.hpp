#pragma once

#include <cstdint>
#include <string_view>

namespace motifgrep::gzip {

/// Checks the header of a gzip member (RFC 1952, section 2.3) as zlib does, and passes over it. A name or a
/// comment may be of any length, so the header may come in parts.
class MemberHeader {
public:
    /// Moves the front of `input` past what it used. Returns whether the header has ended. Throws `Fault`.
    bool read(std::string_view& input);

private:
    /// The parts of a header, in order.
    enum class Field : std::uint8_t { start, extra_size, extra, name, comment, checksum, end };

    bool read_field(std::string_view& input);
    std::string_view take(std::string_view& input, std::size_t size);

    Field field_ = Field::start;
    unsigned flags_ = 0;
    std::size_t extra_size_ = 0; ///< What is left of the extra field.
    std::uint32_t checksum_ = 0;
};

} // namespace motifgrep::gzip

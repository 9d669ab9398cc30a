#include "input/compression/gzip/member_header.hpp"

#include "input/compression/deflate.hpp"
#include "support/buffer.hpp"
#include "support/fault.hpp"

namespace motifgrep::gzip {
namespace {

constexpr std::size_t start_size = 10;

constexpr unsigned has_checksum = 0x02;
constexpr unsigned has_extra = 0x04;
constexpr unsigned has_name = 0x08;
constexpr unsigned has_comment = 0x10;
constexpr unsigned reserved_flags = 0xE0;

} // namespace

bool MemberHeader::read(std::string_view& input) {
    while (field_ != Field::end && read_field(input))
        field_ = static_cast<Field>(static_cast<int>(field_) + 1);
    return field_ == Field::end;
}

/// Returns whether the field has ended, or is absent.
bool MemberHeader::read_field(std::string_view& input) {
    switch (field_) {
    case Field::start:
        if (input.size() < start_size)
            return false;
        flags_ = byte_of(input[3]);
        if (!take(input, start_size).starts_with("\x1f\x8b\x08") || (flags_ & reserved_flags) != 0)
            throw Fault("its header names an unknown method or flag");
        return true;
    case Field::extra_size:
        if ((flags_ & has_extra) == 0)
            return true;
        if (input.size() < 2)
            return false;
        extra_size_ = load<std::uint16_t>(take(input, 2).data());
        return true;
    case Field::extra: extra_size_ -= take(input, extra_size_).size(); return extra_size_ == 0;
    case Field::name:
    case Field::comment:
        return (flags_ & (field_ == Field::name ? has_name : has_comment)) == 0 ||
               take(input, std::min(input.find('\0'), input.size()) + 1).ends_with('\0');
    default:
        if ((flags_ & has_checksum) == 0)
            return true;
        if (input.size() < 2)
            return false;
        if (load<std::uint16_t>(input.data()) != (checksum_ & 0xFFFFU))
            throw Fault("the checksum of its header is wrong");
        input.remove_prefix(2);
        return true;
    }
}

/// Takes up to `size` bytes, and adds them to the checksum.
std::string_view MemberHeader::take(std::string_view& input, std::size_t size) {
    std::string_view const bytes = input.substr(0, size);
    input.remove_prefix(bytes.size());
    if ((flags_ & has_checksum) != 0 && !bytes.empty())
        checksum_ = gzip_checksum(bytes, checksum_);
    return bytes;
}

} // namespace motifgrep::gzip

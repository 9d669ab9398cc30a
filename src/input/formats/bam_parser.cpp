#include "input/formats/kernels.hpp"
#include "input/formats/sam.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

namespace motifgrep {
namespace {

/// The fixed-size start of each record. Its name, CIGAR, bases, qualities and tags follow in this order.
struct RecordHead {
    std::uint32_t size_of_rest; ///< Of the record, after this field.
    std::int32_t reference;
    std::int32_t position;
    std::uint8_t name_size; ///< With the zero that ends it.
    std::uint8_t mapping_quality;
    std::uint16_t bin;
    std::uint16_t cigar_length;
    std::uint16_t flag;
    std::uint32_t length;
    std::int32_t mate_reference;
    std::int32_t mate_position;
    std::int32_t template_length;

    [[nodiscard]] std::size_t cigar_begin() const { return sizeof(RecordHead) + name_size; }
    [[nodiscard]] std::size_t bases_begin() const { return cigar_begin() + std::size_t{4} * cigar_length; }
    [[nodiscard]] std::size_t qualities_begin() const {
        return bases_begin() + (std::size_t{length} + 1) / 2;
    }
    [[nodiscard]] std::size_t tags_begin() const { return qualities_begin() + length; }
    [[nodiscard]] std::size_t size() const { return sizeof size_of_rest + size_of_rest; }
};
static_assert(sizeof(RecordHead) == 36);

/// A CIGAR operation is a length in the upper 28 bits, and one of these kinds or others in the lower four.
constexpr std::uint32_t soft_clip = 4;
constexpr std::uint32_t hard_clip = 5;

/// Only the first and the last operation may be a hard clip.
bool has_hard_clip(std::string_view cigar) {
    return !cigar.empty() && ((byte_of(cigar.front()) & 15U) == hard_clip ||
                              (byte_of(cigar[cigar.size() - 4]) & 15U) == hard_clip);
}

std::size_t size_of_tag_type(char type) {
    return is_one_of(type, "AcC") ? 1 : is_one_of(type, "sS") ? 2 : type == 'd' ? 8 : 4;
}

/// The operations in the tag CG, or none. A tag is a name of two letters, a type and a value.
std::string_view cigar_in_tags(std::string_view tags) {
    constexpr std::size_t array_head = 8;
    while (tags.size() >= array_head) {
        std::size_t size = 3 + size_of_tag_type(tags[2]);
        if (tags[2] == 'Z' || tags[2] == 'H')
            size = std::min(tags.find('\0'), tags.size()) + 1;
        else if (tags[2] == 'B')
            size = array_head + size_of_tag_type(tags[3]) * load<std::uint32_t>(&tags[4]);
        if (size > tags.size())
            break;
        if (tags.starts_with("CGBI"))
            return tags.substr(array_head, size - array_head);
        tags.remove_prefix(size);
    }
    return {};
}

/// Never allocates a size that the file states, which may be corrupt. It skips what is not needed, and
/// buffers a record that spans chunks only as its bytes arrive.
class BamParser final : public SamParser {
public:
    explicit BamParser(ParserSettings settings) : settings_{settings} {}

    bool parse(std::string_view& data, SamRecord& record) override {
        for (;;) {
            std::size_t const skipped = std::min(to_skip_, data.size());
            data.remove_prefix(skipped);
            to_skip_ -= skipped;
            if (to_skip_ != 0)
                return false;
            if (std::exchange(has_record_, false))
                return true;
            if (data.empty())
                return false;
            if (!has_header_)
                read_header_part(data);
            else
                read_record(data, record);
        }
    }

    void finish() const override {
        if (!has_header_ || (to_skip_ != 0 && records_ == 0))
            throw Fault("the BAM header is cut short, or states a wrong size; was the file copied whole?");
        if (to_skip_ != 0 || !gathered_.empty())
            fail("is cut short, or states a wrong size; was the file copied whole?");
    }

private:
    /// Returns the first `size` bytes of the current record or header field. If `data` ends before that,
    /// buffers it and returns an empty view.
    std::string_view peek(std::string_view& data, std::size_t size) {
        if (gathered_.empty() && data.size() >= size)
            return data.substr(0, size);
        std::string_view const more = data.substr(0, size - std::min(size, gathered_.size()));
        append(gathered_, more);
        data.remove_prefix(more.size());
        return gathered_.size() >= size ? view(gathered_).substr(0, size) : std::string_view{};
    }

    void end_part(std::size_t size) {
        to_skip_ = size - gathered_.size();
        gathered_.clear();
        next_offset_ += size;
    }

    /// The header has the size of its text, the text, the number of references, and for each of those the
    /// size of its name, the name and its length.
    void read_header_part(std::string_view& data) {
        constexpr std::size_t word = sizeof(std::uint32_t);
        bool const is_first = next_offset_ == 0;
        std::string_view const bytes = peek(data, is_first ? bam_magic.size() + word : word);
        if (bytes.empty())
            return;
        std::size_t const number = load<std::uint32_t>(&bytes[bytes.size() - word]);
        if (is_first) {
            end_part(bytes.size() + number);
        } else if (!references_) {
            references_ = references_left_ = number;
            end_part(word);
        } else {
            --references_left_;
            end_part(word + number + word);
        }
        has_header_ = references_ && references_left_ == 0;
    }

    void read_record(std::string_view& data, SamRecord& record) {
        if (gathered_.empty()) {
            ++records_;
            offset_ = next_offset_;
        }
        std::string_view bytes = peek(data, sizeof(RecordHead));
        if (bytes.empty())
            return;
        auto const head = load<RecordHead>(bytes.data());
        check(head, bytes);
        if ((head.flag & SamFlag::not_primary) == 0) {
            // Tags can be many times the size of their read, and matter only where they hold its CIGAR.
            constexpr std::size_t most_tags = std::size_t{64} << 20U;
            bytes = peek(data, head.tags_begin());
            if (!bytes.empty() && has_cigar_in_tags(head, bytes))
                bytes = peek(data, std::min(head.size(), head.tags_begin() + most_tags));
            if (bytes.empty())
                return;
            unpack(head, bytes, record);
            has_record_ = true;
        }
        end_part(head.size());
    }

    void check(RecordHead const& head, std::string_view bytes) const {
        auto const is_listed = [&](std::int32_t reference) {
            return reference == -1 || static_cast<std::uint32_t>(reference) < references_;
        };
        bool const has_references = is_listed(head.reference) && is_listed(head.mate_reference);
        bool const fits = head.tags_begin() <= head.size();
        if (!(has_references && fits) && bytes.starts_with(bam_magic))
            fail("is the start of another BAM file; give the files one by one, or join them with "
                 "'samtools cat'");
        if (!fits)
            fail(fmt::format("is damaged: it states a size of {} bytes, but its parts take {}", head.size(),
                             head.tags_begin()));
        if (!has_references)
            fail("is damaged: it names a reference that the header lacks");
        if (head.length > read_limit)
            fail("is longer than the limit of 256 Mb for a read");
    }

    /// A CIGAR of more than 65,535 operations leaves two in its place, of which the first clips all bases.
    static bool has_cigar_in_tags(RecordHead const& head, std::string_view bytes) {
        return head.cigar_length == 2 &&
               load<std::uint32_t>(&bytes[head.cigar_begin()]) == (head.length << 4U | soft_clip);
    }

    void unpack(RecordHead const& head, std::string_view bytes, SamRecord& record) const {
        unpack_name(bytes.substr(sizeof head, head.name_size), record.name);
        record.flag = head.flag;
        record.is_hard_clipped =
            has_hard_clip(bytes.substr(head.cigar_begin(), head.bases_begin() - head.cigar_begin())) ||
            has_hard_clip(cigar_in_tags(bytes.substr(head.tags_begin())));
        record.letters.resize(head.length);
        unpack_bases(bytes.data() + head.bases_begin(), record.letters);
        std::string_view const qualities = bytes.substr(head.qualities_begin(), head.length);
        record.has_qualities = !qualities.starts_with('\xFF');
        record.qualities.clear();
        if (settings_.is_for_rewriting && record.has_qualities)
            unpack_qualities(qualities, record.qualities);
    }

    void unpack_name(std::string_view stored, Bytes& name) const {
        // Some writers pad a name with more zeros.
        std::string_view const text = stored.substr(0, stored.find_last_not_of('\0') + 1);
        if (text.empty() || text.size() == stored.size() ||
            (visible_length(text) != text.size() && std::any_of(text.begin(), text.end(), is_control)))
            fail("is damaged: its name is empty, has no end or holds a control character");
        name.clear();
        append(name, text);
    }

    void unpack_qualities(std::string_view stored, Bytes& qualities) const {
        std::uint8_t highest = 0;
        char* target = grow(qualities, stored.size());
        for (char const quality : stored) {
            highest = std::max(highest, byte_of(quality));
            *target++ = static_cast<char>(byte_of(quality) + '!');
        }
        if (highest > '~' - '!')
            fail(fmt::format("has a quality of {}, and FASTQ can hold none above 93", highest));
    }

    [[noreturn]] void fail(std::string_view cause) const {
        throw Fault(
            fmt::format("record {}, at byte {} of the decompressed BAM data, {}", records_, offset_, cause));
    }

    ParserSettings settings_;
    Bytes gathered_;
    std::size_t to_skip_ = 0;
    std::uint64_t next_offset_ = 0; ///< Of the first part that has not ended.
    std::optional<std::size_t> references_;
    std::size_t references_left_ = 0;
    bool has_header_ = false;
    bool has_record_ = false;   ///< A record is unpacked, and is returned once its tags have been skipped.
    std::uint64_t records_ = 0; ///< Including the current one.
    std::uint64_t offset_ = 0;  ///< Of the current record.
};

} // namespace

std::unique_ptr<SamParser> make_bam_parser(ParserSettings settings) {
    return std::make_unique<BamParser>(settings);
}

} // namespace motifgrep

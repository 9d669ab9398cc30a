#include "input/formats/seqan_reader.hpp"

#include <seqan3/io/sequence_file/input.hpp>

#include <istream>
#include <optional>

namespace motifgrep {
namespace {

/// Presents one chunk as a stream. SeqAn3 builds its format objects itself, and its record has no field for
/// partial records or line ends, so the parser and those results are carried by the stream.
class ChunkStreamBuffer final : public std::streambuf {
public:
    void set_chunk(Parser& parser, std::span<char> text) {
        parser_ = &parser;
        setg(text.data(), text.data(), text.data() + text.size());
    }
    [[nodiscard]] bool is_drained() const { return gptr() == egptr(); }

    void parse(Bytes& header, Bytes& letters, Bytes& qualities) {
        std::string_view text{gptr(), egptr()};
        line_ends.clear();
        RecordFields const fields{header, letters, qualities, line_ends};
        if (wants_run)
            parse_run(text, fields);
        else
            begins_record = parser_->parse(text, fields);
        setg(eback(), egptr() - text.size(), egptr());
    }

    bool wants_run = false;
    bool begins_record = false;
    std::vector<std::uint64_t> line_ends;
    std::vector<RecordRun::Start> starts;

private:
    /// Only the first piece can have letters and yet begin no record.
    [[gnu::flatten]] void parse_run(std::string_view& text, RecordFields const& fields) {
        starts.clear();
        for (bool is_first = true; !text.empty(); is_first = false) {
            if (!is_first)
                fields.letters.push_back('\n');
            RecordRun::Start const start{fields.header.size(), fields.letters.size(),
                                         fields.qualities.size() + line_ends.size()};
            if (parser_->parse(text, fields)) {
                starts.push_back(start);
                fields.header.push_back('\n');
            } else if (!is_first) {
                fields.letters.pop_back();
            }
        }
    }

    Parser* parser_ = nullptr;
};

class ParserFormat {
public:
    /// Empty, because the format is detected from the content.
    static inline std::vector<std::string> file_extensions{};

protected:
    template <typename Stream, typename Options, typename Sequence, typename Id, typename Qualities>
    void read_sequence_record(Stream& stream, Options const& /*options*/, std::streampos& /*position*/,
                              Sequence& sequence, Id& id, Qualities& qualities) {
        static_cast<ChunkStreamBuffer&>(*stream.rdbuf()).parse(id, sequence, qualities);
    }
};

static_assert(seqan3::sequence_file_input_format<ParserFormat>);

/// A field of SeqAn3's record. SeqAn3 checks that the type has every member of a standard container, but of
/// these it calls only `clear`. So those that `Bytes` lacks are declared, and never defined.
template <typename Letter>
struct Field : Bytes {
    using value_type = Letter;
    using reference = Letter&;
    using const_reference = Letter const&;
    using iterator = Letter*;
    using const_iterator = Letter const*;
    using size_type = std::size_t;
    using difference_type = std::ptrdiff_t;

    using Bytes::Bytes;
    Field(iterator, iterator);
    Field(std::initializer_list<Letter>);
    bool operator==(Field const&) const;
    const_iterator cbegin() const;
    const_iterator cend() const;
    reference front();
    reference back();
    const_reference front() const;
    const_reference back() const;
    size_type max_size() const;
    void assign(auto...);
    iterator insert(auto...);
    iterator erase(auto...);
    friend void swap(Field& one, Field& other) noexcept { one.swap(other); }
};

/// Letters stay as they are: the default traits would turn IUPAC codes into N and lose the case.
struct ByteTraits : seqan3::sequence_file_input_default_traits_dna {
    using sequence_alphabet = char;
    using sequence_legal_alphabet = char;
    template <typename>
    using sequence_container = Field<char>;
    template <typename>
    using id_container = Field<char>;
    template <typename>
    using quality_container = Field<char>;
};

using StockFile =
    seqan3::sequence_file_input<ByteTraits,
                                seqan3::fields<seqan3::field::seq, seqan3::field::id, seqan3::field::qual>,
                                seqan3::type_list<ParserFormat>>;

struct SequenceFile : StockFile {
    /// SeqAn3 sets a megabyte aside that serves only files which it opens itself.
    explicit SequenceFile(std::istream& stream) : StockFile{stream, ParserFormat{}} {
        stream_buffer = std::vector<char>{};
    }
};

} // namespace

struct SeqanReader::State {
    ChunkStreamBuffer buffer;
    std::istream stream{&buffer};
    SequenceFile file{stream};
    std::optional<SequenceFile::iterator> record;

    SequenceFile::record_type const& read(bool wants_run) {
        buffer.wants_run = wants_run;
        if (record)
            ++*record;
        else
            record = file.begin();
        return **record;
    }
};

SeqanReader::SeqanReader() = default;
SeqanReader::SeqanReader(SeqanReader&& other) noexcept = default;
SeqanReader& SeqanReader::operator=(SeqanReader&& other) noexcept = default;
SeqanReader::~SeqanReader() = default;

void SeqanReader::set_up() {
    if (!state_)
        state_ = std::make_unique<State>();
}

void SeqanReader::feed(Parser& parser, std::span<char> text) {
    set_up();
    state_->buffer.set_chunk(parser, text);
}

bool SeqanReader::is_drained() const {
    return state_->buffer.is_drained();
}

bool SeqanReader::next(RecordPiece& piece) {
    // SeqAn3 would take the end of the chunk for the end of the file.
    if (is_drained())
        return false;
    auto const& record = state_->read(false);
    piece = {state_->buffer.begins_record, view(record.id()), view(record.sequence()),
             view(record.base_qualities()), state_->buffer.line_ends};
    return true;
}

RecordRun SeqanReader::rest() {
    auto const& record = state_->read(true);
    std::span const starts{state_->buffer.starts};
    std::size_t const separators = starts.size() - (!starts.empty() && starts.front().letters == 0 ? 1 : 0);
    return {view(record.id()),
            view(record.sequence()),
            view(record.base_qualities()),
            state_->buffer.line_ends,
            starts,
            record.sequence().size() - separators};
}

} // namespace motifgrep

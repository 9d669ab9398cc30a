#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <string>

struct XML_ParserStruct;

namespace motifgrep {

/// Reads XML that comes in blocks, and calls back for its elements. Names come without their namespace
/// prefix, which differs from writer to writer. Malformed XML is a `Fault`.
class XmlReader {
public:
    struct Attributes {
        char const** pairs;

        /// Empty if there is none of that name.
        std::string_view operator[](std::string_view name) const;
    };

    using OnStart = std::function<void(std::string_view name, Attributes attributes)>;
    /// `text` is what stands between the element's end and the tag before that.
    using OnEnd = std::function<void(std::string_view name, std::string_view text)>;

    XmlReader(OnStart on_start, OnEnd on_end);
    XmlReader(XmlReader const&) = delete;
    XmlReader& operator=(XmlReader const&) = delete;
    ~XmlReader() = default;

    /// An empty block ends the text.
    void feed(std::string_view block);

private:
    /// An exception must not pass through expat, which is written in C.
    template <typename Action>
    static void guarded(void* reader, Action action);

    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
    OnStart on_start_;
    OnEnd on_end_;
    std::string text_;
    std::size_t depth_ = 0;
    std::exception_ptr error_;
};

} // namespace motifgrep

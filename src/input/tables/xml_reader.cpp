#include "input/tables/xml_reader.hpp"

#include "support/fault.hpp"

#include <expat.h>
#include <fmt/format.h>

namespace motifgrep {
namespace {

/// Expat keeps each open element, so nesting would take far more memory than its text does.
constexpr std::size_t depth_limit = 100;

std::string_view without_namespace(std::string_view name) {
    return name.substr(name.rfind(':') + 1);
}

} // namespace

std::string_view XmlReader::Attributes::operator[](std::string_view name) const {
    for (char const** pair = pairs; *pair != nullptr; pair += 2)
        if (without_namespace(pair[0]) == name)
            return pair[1];
    return {};
}

template <typename Action>
void XmlReader::guarded(void* reader, Action action) {
    XmlReader& self = *static_cast<XmlReader*>(reader);
    try {
        if (!self.error_)
            action(self);
    } catch (...) {
        self.error_ = std::current_exception();
        XML_StopParser(self.parser_.get(), XML_FALSE);
    }
}

XmlReader::XmlReader(OnStart on_start, OnEnd on_end)
    : parser_{XML_ParserCreate(nullptr), XML_ParserFree},
      on_start_{std::move(on_start)},
      on_end_{std::move(on_end)} {
    if (!parser_)
        throw std::bad_alloc{};
    XML_SetUserData(parser_.get(), this);
    XML_SetStartElementHandler(parser_.get(), [](void* reader, char const* name, char const** pairs) {
        guarded(reader, [&](XmlReader& self) {
            if (++self.depth_ > depth_limit)
                throw Fault("its XML is nested too deeply");
            self.text_.clear();
            self.on_start_(without_namespace(name), {pairs});
        });
    });
    XML_SetEndElementHandler(parser_.get(), [](void* reader, char const* name) {
        guarded(reader, [&](XmlReader& self) {
            --self.depth_;
            self.on_end_(without_namespace(name), self.text_);
            self.text_.clear();
        });
    });
    XML_SetCharacterDataHandler(parser_.get(), [](void* reader, char const* text, int size) {
        guarded(reader, [&](XmlReader& self) { self.text_.append(text, static_cast<std::size_t>(size)); });
    });
    // A document type could define entities, which expand without bound.
    XML_SetStartDoctypeDeclHandler(parser_.get(), [](void* reader, char const* /*name*/,
                                                     char const* /*system*/, char const* /*public*/,
                                                     int /*has_subset*/) {
        guarded(reader, [](XmlReader& /*self*/) { throw Fault("its XML declares a document type"); });
    });
}

void XmlReader::feed(std::string_view block) {
    XML_Status const status =
        XML_Parse(parser_.get(), block.data(), static_cast<int>(block.size()), block.empty() ? 1 : 0);
    if (error_)
        std::rethrow_exception(error_);
    if (status != XML_STATUS_OK)
        throw Fault(
            fmt::format("its XML is malformed: {}", XML_ErrorString(XML_GetErrorCode(parser_.get()))));
}

} // namespace motifgrep

#include "support/workbook.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>
#include <zip.h>

#include <fstream>
#include <sstream>

namespace motifgrep::test {

std::string zip_of(ZipMembers const& members) {
    static std::string const path = "/proc/self/fd/" + std::to_string(::memfd_create("zip", 0));
    zipFile zip = zipOpen(path.c_str(), APPEND_STATUS_CREATE);
    for (auto const& [name, content] : members) {
        zipOpenNewFileInZip(zip, name.c_str(), nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED, 1);
        zipWriteInFileInZip(zip, content.data(), static_cast<unsigned>(content.size()));
        zipCloseFileInZip(zip);
    }
    zipClose(zip, nullptr);
    std::ostringstream bytes;
    bytes << std::ifstream{path, std::ios::binary}.rdbuf();
    return bytes.str();
}

ZipMembers workbook_parts(ZipMembers const& sheets, std::string const& shared) {
    ZipMembers parts{{"xl/strings.xml", "<sst>" + shared + "</sst>"}};
    std::string list;
    std::string links = R"(<Relationship Id="s" Type="x/sharedStrings" Target="/xl/strings.xml"/>)";
    for (auto const& [name, rows] : sheets) {
        // The numbers fall, as they may once tabs have been moved.
        std::size_t const number = 100 - parts.size();
        list += fmt::format(R"(<sheet name="{}" state="{}" r:id="r{}"/>)", name,
                            name.starts_with('.') ? "hidden" : "visible", number);
        links += fmt::format(R"(<Relationship Id="r{0}" Type="x/worksheet" Target="sheet{0}.xml"/>)", number);
        parts.emplace_back(fmt::format("xl/sheet{}.xml", number),
                           "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }
    parts.emplace_back("xl/workbook.xml", "<workbook><sheets>" + list + "</sheets></workbook>");
    parts.emplace_back("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    return parts;
}

} // namespace motifgrep::test

#pragma once

#include <string>
#include <vector>

// Writes Excel workbooks for the tests.
namespace motifgrep::test {

using ZipMembers = std::vector<std::pair<std::string, std::string>>;

/// The bytes of an archive of these names and contents.
std::string zip_of(ZipMembers const& members);

/// `sheets` has the name of each, and what stands in its `sheetData`. A name that begins with a dot is of a
/// hidden sheet. `shared` is what stands in the list of shared texts.
ZipMembers workbook_parts(ZipMembers const& sheets, std::string const& shared = {});

} // namespace motifgrep::test

#include "request/filter_outputs.hpp"

#include "output/output_file.hpp"
#include "request/steps.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <climits>

namespace motifgrep {

std::vector<std::string> paths_for(std::string const& given, Splitter const* splitter) {
    if (splitter == nullptr)
        return {given};
    std::vector<std::string> paths;
    for (std::string_view const name : splitter->names())
        for (std::string_view const part : split(paths.emplace_back(with_name(given, name)), "/"))
            if (part.size() > NAME_MAX)
                throw QueryError(fmt::format("{} is too long for the name of a file; give that pattern a "
                                             "short name, in a file for `-f`"_marked,
                                             quote(name)));
    return paths;
}

FilterOutputs::FilterOutputs(Request const& request, Splitter const* splitter, OutputSet& outputs,
                             Listener& listener)
    : request_{request},
      splitter_{splitter},
      listener_{listener},
      paths_{paths_for(request.output, splitter)},
      counts_(paths_.size()) {
    if (request.mate_output)
        for (std::string& path : paths_for(*request.mate_output, splitter))
            paths_.push_back(std::move(path));
    if (splitter != nullptr)
        files_ = outputs.open_many(paths_);
    for (std::size_t index = files_.size(); index < paths_.size(); ++index)
        files_.push_back(&outputs.open(paths_[index]));
}

bool FilterOutputs::write(std::size_t name, std::string_view records, std::string_view mates) {
    if (mark_ == '\0')
        warn_of_misnamed_records(request_, (mark_ = records.front()) == '@', listener_);
    if (mark_ != records.front())
        return false;
    ++counts_[name];
    files_[name]->write(records);
    if (request_.mate_output)
        files_[counts_.size() + name]->write(mates);
    return true;
}

void FilterOutputs::write_table(Columns const& columns, RowOutput& rows) const {
    rows.begin(columns);
    for (std::size_t name = 0; name < counts_.size(); ++name)
        rows.add({.name = splitter_->names()[name], .file = paths_[name], .records = counts_[name]});
    rows.flush();
    listener_.warn_all(splitter_->warnings(request_.mates == Mates::none ? "record" : "pair"));
}

} // namespace motifgrep

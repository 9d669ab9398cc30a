#include "python/columns.hpp"

#include <motifgrep/names.hpp>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <unistd.h>

namespace py = pybind11;

namespace motifgrep::python {
namespace {

/// Releases the GIL. At exit, Python ends a daemon thread that asks for it back by unwinding its stack, which
/// aborts the process under `py::gil_scoped_release`. Here that thread sleeps until the process is gone.
class WithoutGil {
public:
    WithoutGil() = default;
    WithoutGil(WithoutGil const&) = delete;
    WithoutGil& operator=(WithoutGil const&) = delete;
    ~WithoutGil() {
        try {
            PyEval_RestoreThread(state_);
        } catch (...) {
            for (;;)
                ::pause();
        }
    }

private:
    PyThreadState* state_ = PyEval_SaveThread();
};

/// Bytes that are not UTF-8 become lone surrogates, as in Python's file names, and so can be had back.
py::object to_python(std::string_view text, char const* errors = "surrogateescape") {
    PyObject* const decoded = PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), errors);
    if (decoded == nullptr)
        throw py::error_already_set();
    return py::reinterpret_steal<py::object>(decoded);
}

py::object to_python(Cell const& cell) {
    if (auto const* const text = std::get_if<std::string>(&cell))
        return to_python(std::string_view{*text});
    return py::cast(cell);
}

/// A message must be printable.
py::object to_message(std::string_view text) {
    return to_python(text, "backslashreplace");
}

py::list to_messages(std::vector<std::string> const& texts) {
    py::list messages;
    for (std::string const& text : texts)
        messages.append(to_message(text));
    return messages;
}

void translate(std::exception_ptr thrown) {
    auto const raise = [](char const* kind, Error const& error) {
        PyErr_SetObject(py::module_::import("motifgrep._errors").attr(kind).ptr(),
                        to_message(error.what()).ptr());
    };
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (QueryError const& error) {
        raise("QueryError", error);
    } catch (InputError const& error) {
        raise("InputError", error);
    } catch (Error const& error) {
        raise("Error", error);
    }
}

/// A job that stays in its process: the child of a fork has none of its threads, and must leave it alone.
class JobHandle {
public:
    explicit JobHandle(Job::Work const& work, Job::Length length = Job::Length::open_ended) {
        WithoutGil const unlocked;
        job_ = std::make_unique<Job>(work, length);
    }
    JobHandle(JobHandle&&) = default;
    JobHandle& operator=(JobHandle&&) = delete;
    ~JobHandle() {
        if (is_inherited()) {
            [[maybe_unused]] Job const* const abandoned = job_.release();
        }
    }

    py::tuple take() {
        if (is_inherited())
            throw Error("a search cannot go on in the child of a fork; start it there");
        Output const output = [&] {
            WithoutGil const unlocked;
            return job_->take();
        }();
        py::list rows{output.rows};
        for (std::size_t index = 0; index < output.rows; ++index) {
            std::size_t const width = output.cells.size() / output.rows;
            py::tuple const row{width};
            for (std::size_t column = 0; column < width; ++column)
                row[column] = to_python(output.cells[index * width + column]);
            rows[index] = row;
        }
        return py::make_tuple(rows, to_messages(output.warnings), output.is_last);
    }

    void close() {
        WithoutGil const unlocked;
        if (!is_inherited())
            job_->close();
    }

private:
    [[nodiscard]] bool is_inherited() const { return ::getpid() != process_; }

    std::unique_ptr<Job> job_;
    pid_t process_ = ::getpid();
};

template <typename Enumeration>
void bind_enumeration(py::module_& core, char const* name, std::initializer_list<char const*> values) {
    py::enum_<Enumeration> bound{core, name};
    int number = 0;
    for (char const* const value : values)
        bound.value(value, static_cast<Enumeration>(number++));
}

void bind_settings(py::module_& core) {
    using Texts = std::vector<std::string>;
    using Limit = std::optional<std::uint32_t>;
    bind_enumeration<Syntax>(core, "Syntax", {"motif", "regex"});
    bind_enumeration<Alphabet>(core, "Alphabet", {"auto", "dna", "protein", "text"});
    bind_enumeration<Strand>(core, "Strand", {"plus", "minus", "both"});
    bind_enumeration<Ambiguity>(core, "Ambiguity", {"strict", "any"});
    bind_enumeration<Grouping>(core, "Grouping", {"total", "file", "record"});
    // An enumeration's `name` is taken.
    bind_enumeration<HeaderField>(core, "HeaderField", {"protein", "organism", "gene"});
    bind_enumeration<NameExtent>(core, "NameExtent", {"word", "substring", "exact"});

    py::class_<Options>{core, "Options"}.def(
        py::init<Syntax, Alphabet, Strand, Ambiguity, std::uint32_t, bool, bool, bool, bool, unsigned,
                 std::string, unsigned, bool, Limit, std::string, std::string, bool, Limit, bool, Limit,
                 std::string>(),
        py::kw_only(), py::arg("syntax"), py::arg("alphabet"), py::arg("strand"), py::arg("ambiguous"),
        py::arg("mismatches"), py::arg("merge_strands"), py::arg("skip_masked"), py::arg("circular"),
        py::arg("translate"), py::arg("genetic_code"), py::arg("algorithm"), py::arg("threads"),
        py::arg("degap"), py::arg("edits"), py::arg("prefix"), py::arg("suffix"), py::arg("best"),
        py::arg("max_ambiguous"), py::arg("with_cigar"), py::arg("flank"), py::arg("regions"));
    py::class_<PatternSources>{core, "PatternSources"}.def(
        py::init([](std::vector<std::pair<std::string, std::string>> const& patterns, Texts files,
                    std::string column) {
            PatternSources sources{.files = std::move(files), .column = std::move(column)};
            for (auto const& [name, text] : patterns)
                sources.patterns.push_back({text, name});
            return sources;
        }));
    py::class_<MatrixSources>{core, "MatrixSources"}.def(
        py::init<Texts, Texts, double, std::optional<double>, std::optional<std::array<double, 4>>>());
    py::class_<InputFiles>{core, "InputFiles"}.def(py::init<Texts, Texts>());
    py::class_<TallyOptions>{core, "TallyOptions"}.def(py::init<HeaderField, unsigned>());
    py::class_<NameOptions>{core, "NameOptions"}.def(py::init<NameExtent, bool, bool, unsigned>());
}

template <std::string_view (Searcher::*text_of)(std::size_t) const>
py::list for_each_pattern(Searcher const& searcher) {
    py::list texts;
    for (std::size_t pattern = 0; pattern < searcher.size(); ++pattern)
        texts.append(to_python((searcher.*text_of)(pattern)));
    return texts;
}

JobHandle search_record(Searcher const& searcher, std::string const& id, py::bytes const& sequence,
                        Titles const& titles) {
    constexpr std::size_t brief_size = 10'000;
    auto const letters = std::make_shared<std::string const>(sequence);
    return JobHandle{[=](Job& job, Control const& control) {
                         Searcher::FileCallback const write = hit_writer(searcher, titles, job);
                         searcher.search_record(
                             id, *letters, [&](Hit const& hit) { write(hit, {}); }, control);
                     },
                     letters->size() <= brief_size ? Job::Length::brief : Job::Length::open_ended};
}

void bind_searcher(py::module_& core) {
    py::class_<Searcher>{core, "Searcher"}
        .def_static("from_patterns", &Searcher::from_patterns, py::call_guard<WithoutGil>())
        .def_static("from_matrices", &Searcher::from_matrices, py::call_guard<WithoutGil>())
        .def("names", for_each_pattern<&Searcher::name>)
        .def("labels", for_each_pattern<&Searcher::label>)
        .def("warnings", [](Searcher const& searcher) { return to_messages(searcher.warnings()); })
        .def("search_record", search_record)
        .def("search_files",
             [](Searcher const& searcher, InputFiles const& files, Titles const& titles) {
                 return JobHandle{[=](Job& job, Control const& control) {
                     searcher.search_files(files, hit_writer(searcher, titles, job), control);
                 }};
             })
        .def("count",
             [](Searcher const& searcher, InputFiles const& files, Grouping grouping, Titles const& titles) {
                 return JobHandle{[=](Job& job, Control const& control) {
                     searcher.count(files, grouping, count_writer(titles, job), control);
                 }};
             });
}

void bind_names(py::module_& core) {
    core.def("tally_names", [](InputFiles const& files, TallyOptions const& options, Grouping grouping,
                               Titles const& titles) {
        return JobHandle{[=](Job& job, Control const& control) {
            tally_names(files, options, grouping, count_writer(titles, job), control);
        }};
    });
    core.def("count_names", [](PatternSources const& names, InputFiles const& files,
                               NameOptions const& options, Grouping grouping, Titles const& titles) {
        return JobHandle{[=](Job& job, Control const& control) {
            count_names(names, files, options, grouping, count_writer(titles, job), control);
        }};
    });
}

} // namespace

PYBIND11_MODULE(_core, core) {
    core.attr("version") = MOTIFGREP_VERSION;
    py::register_local_exception_translator(translate);
    py::class_<JobHandle>{core, "Job"}.def("take", &JobHandle::take).def("close", &JobHandle::close);
    bind_settings(core);
    bind_searcher(core);
    bind_names(core);
}

} // namespace motifgrep::python

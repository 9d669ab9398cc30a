#include "python/prepared.hpp"
#include "scan/query.hpp"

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

/// A message must be printable.
py::object to_message(std::string_view text) {
    return to_python(spell_as_keywords(text), "backslashreplace");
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

template <typename Texts>
py::list to_list(Texts const& texts) {
    py::list list;
    for (std::string_view const text : texts)
        list.append(to_python(text));
    return list;
}

/// One output of a job, whose rows become objects only if they are asked for as such.
class RowBatch {
public:
    explicit RowBatch(Output output)
        : output_{std::move(output)}, columns_{unpack_columns(view(output_.packed_rows), output_.kinds)} {}

    [[nodiscard]] Output const& output() const { return output_; }
    [[nodiscard]] std::size_t size() const { return columns_.empty() ? 0 : columns_.front().cells.size(); }

    [[nodiscard]] py::list rows() const {
        std::vector<py::list> texts;
        for (UnpackedColumn const& column : columns_)
            texts.push_back(to_list(column.texts));
        py::list rows{size()};
        for (std::size_t index = 0; index < size(); ++index) {
            py::tuple const row{columns_.size()};
            for (std::size_t place = 0; place < columns_.size(); ++place)
                row[place] = object_of(columns_[place].kind, columns_[place].cells[index], texts[place]);
            rows[index] = row;
        }
        return rows;
    }

    [[nodiscard]] py::list columns() const {
        py::list columns;
        for (auto const& [kind, cells, texts] : columns_)
            columns.append(py::make_tuple(
                static_cast<char>(kind),
                py::bytes{reinterpret_cast<char const*>(cells.data()), cells.size() * sizeof cells[0]},
                to_list(texts)));
        return columns;
    }

private:
    static py::object object_of(CellKind kind, std::int64_t cell, py::list const& texts) {
        if (kind == CellKind::text)
            return texts[static_cast<std::size_t>(cell)];
        if (kind == CellKind::decimal)
            return py::float_{std::bit_cast<double>(cell)};
        return cell == no_number ? py::object{py::none{}} : py::int_{cell};
    }

    Output output_;
    std::vector<UnpackedColumn> columns_; ///< Their texts lie in the output.
};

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
        if (is_inherited())
            std::ignore = job_.release();
    }

    std::unique_ptr<RowBatch> take() {
        if (is_inherited())
            throw Error("a search cannot go on in the child of a fork; start it there");
        WithoutGil const unlocked;
        return std::make_unique<RowBatch>(job_->take());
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

/// A call that has been checked, and not yet begun.
struct Work {
    Job::Work work;
};

template <std::string_view (Query::*text_of)(std::size_t) const>
py::list for_each_pattern(Prepared const& prepared) {
    py::list texts;
    for (std::size_t pattern = 0; pattern < prepared.query().size(); ++pattern)
        texts.append(to_python((prepared.query().*text_of)(pattern)));
    return texts;
}

void bind_jobs(py::module_& core) {
    py::class_<RowBatch>{core, "RowBatch"}
        .def_property_readonly(
            "titles", [](RowBatch const& batch) { return py::tuple{to_list(batch.output().titles)}; })
        .def_property_readonly("warnings",
                               [](RowBatch const& batch) { return to_messages(batch.output().warnings); })
        .def_property_readonly("failed_files",
                               [](RowBatch const& batch) { return batch.output().failed_files; })
        .def_property_readonly("size", &RowBatch::size)
        .def("rows", &RowBatch::rows)
        .def("columns", &RowBatch::columns);
    py::class_<JobHandle>{core, "Job"}.def("take", &JobHandle::take).def("close", &JobHandle::close);
    py::class_<Work>{core, "Work"}
        .def_static("make",
                    [](std::string_view command, Patterns const& patterns, Settings const& settings,
                       std::vector<std::string> paths) {
                        return Work{work_for(command, patterns, settings, std::move(paths))};
                    })
        .def("start", [](Work const& work) { return JobHandle{work.work}; });
}

void bind_prepared(py::module_& core) {
    py::class_<Prepared>{core, "Prepared"}
        .def_static(
            "make",
            [](Patterns const& patterns, Settings const& settings) {
                return Prepared{patterns, settings};
            },
            py::call_guard<WithoutGil>())
        .def("names", &for_each_pattern<&Query::name>)
        .def("labels", &for_each_pattern<&Query::label>)
        .def("warnings", [](Prepared const& prepared) { return to_messages(prepared.warnings()); })
        .def("titles",
             [](Prepared const& prepared) {
                 py::list titles;
                 for (Column const& column : prepared.columns())
                     titles.append(column.title);
                 return titles;
             })
        .def("work_on_files",
             [](Prepared const& prepared, std::string_view command, Settings const& settings,
                std::vector<std::string> paths) {
                 return Work{prepared.work_on_files(command, settings, std::move(paths))};
             })
        .def("search_record", [](Prepared const& prepared, std::string id, std::string letters) {
            constexpr std::size_t brief_size = 10'000;
            Job::Length const length =
                letters.size() <= brief_size ? Job::Length::brief : Job::Length::open_ended;
            return JobHandle{prepared.work_on_record(std::move(id), std::move(letters)), length};
        });
}

} // namespace

PYBIND11_MODULE(_core, core) {
    core.attr("version") = MOTIFGREP_VERSION;
    core.attr("no_number") = no_number;
    py::register_local_exception_translator(translate);
    py::class_<Option>{core, "Option"}
        .def_readonly("value", &Option::value)
        .def_readonly("is_repeatable", &Option::is_repeatable)
        .def("choices", &Option::choices);
    core.def(
        "option",
        [](std::string_view command, std::string_view keyword) {
            return option_for_keyword(keyword, command_named(command));
        },
        py::return_value_policy::reference);
    bind_jobs(core);
    bind_prepared(core);
}

} // namespace motifgrep::python

#include "python/job.hpp"
#include "request/options/option_table.hpp"
#include "request/run.hpp"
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

using Texts = std::vector<std::string>;

/// The names of options, each with its value.
using Settings = std::vector<std::pair<std::string, std::string>>;

/// Patterns, each after its name.
using Patterns = std::vector<std::pair<std::string, std::string>>;

void apply(std::string_view command, Settings const& settings, Request& request) {
    request.command = std::find_if(commands().begin(), commands().end(), [&](CommandInfo const& each) {
                          return each.name == command;
                      })->command;
    for (auto const& [name, value] : settings) {
        Option const& option = option_named(name, request.command);
        option.set(request, {&option, value});
    }
}

/// A request whose query has been made, so that it can be run many times.
class Prepared {
public:
    Prepared(std::string_view command, Patterns const& patterns, Settings const& settings) {
        for (auto const& [name, text] : patterns)
            request_.patterns.push_back({text, name});
        apply(command, settings, request_);
        Listener listener;
        query_ = make_query(request_, listener);
        warnings_ = listener.notes();
        // Each run copies the request, and needs to know only whether it had patterns.
        request_.patterns.assign(request_.patterns.empty() ? 0 : 1, {});
    }

    /// With the options that only this run has.
    [[nodiscard]] Request request_for(std::string_view command, Settings const& settings) const {
        Request request = request_;
        apply(command, settings, request);
        if (request.command != request_.command)
            request.added_columns.clear();
        return request;
    }

    [[nodiscard]] JobHandle start(Request const& request,
                                  std::shared_ptr<std::string const> const& letters = {}) const {
        constexpr std::size_t brief_size = 10'000;
        return JobHandle{
            [query = query_, request = request, letters](Job& job, Control const& control) mutable {
                request.on_row = [&job, columns = columns_of(request, *query)](Row const& row) {
                    job.add_row(row, columns);
                };
                request.stop = control.stop;
                if (letters)
                    request.sequence = *letters;
                WarningCallback listener{control.on_warning};
                run(request, listener, query.get());
            },
            letters && letters->size() <= brief_size ? Job::Length::brief : Job::Length::open_ended};
    }

    template <std::string_view (Query::*text_of)(std::size_t) const>
    [[nodiscard]] py::list for_each_pattern() const {
        py::list texts;
        for (std::size_t pattern = 0; pattern < query_->size(); ++pattern)
            texts.append(to_python((*query_.*text_of)(pattern)));
        return texts;
    }

    [[nodiscard]] Query const& query() const { return *query_; }
    [[nodiscard]] py::list warnings() const { return to_messages(warnings_); }

private:
    Request request_;
    std::shared_ptr<Query const> query_;
    Texts warnings_;
};

void bind_prepared(py::module_& core) {
    py::class_<Prepared>{core, "Prepared"}
        .def_static(
            "make",
            [](std::string_view command, Patterns const& patterns, Settings const& settings) {
                return Prepared{command, patterns, settings};
            },
            py::call_guard<WithoutGil>())
        .def("names", &Prepared::for_each_pattern<&Query::name>)
        .def("labels", &Prepared::for_each_pattern<&Query::label>)
        .def("warnings", &Prepared::warnings)
        .def("titles",
             [](Prepared const& prepared, std::string_view command, Settings const& settings) {
                 py::list titles;
                 for (Column const& column :
                      columns_of(prepared.request_for(command, settings), prepared.query()))
                     titles.append(column.title);
                 return py::tuple{titles};
             })
        .def("search_files",
             [](Prepared const& prepared, std::string_view command, Settings const& settings, Texts paths) {
                 Request request = prepared.request_for(command, settings);
                 request.files.paths = std::move(paths);
                 return prepared.start(request);
             })
        .def("search_record", [](Prepared const& prepared, std::string const& id, py::bytes const& letters) {
            Request request = prepared.request_for("locate", {});
            request.files.paths = {id};
            return prepared.start(request, std::make_shared<std::string const>(letters));
        });
}

} // namespace

PYBIND11_MODULE(_core, core) {
    core.attr("version") = MOTIFGREP_VERSION;
    py::register_local_exception_translator(translate);
    py::class_<JobHandle>{core, "Job"}.def("take", &JobHandle::take).def("close", &JobHandle::close);
    Texts optional_columns;
    for (Column const& column : column::optional)
        if (column.title == column.word)
            optional_columns.emplace_back(column.word);
    core.attr("optional_columns") = optional_columns;
    core.def("choices", [](std::string_view command, std::string_view name) {
        Request request;
        apply(command, {}, request);
        return option_named(name, request.command).choices();
    });
    bind_prepared(core);
}

} // namespace motifgrep::python

// Debian has no libfmt.a, and fmt's header-only mode would compile all this again in each file that formats.
// So a program that is not to load libfmt.so links this file: the functions, and the templates that the
// headers declare but leave to the library. Those are fmt's internals, and known for versions 9 and 10.
#include <fmt/format-inl.h>

FMT_BEGIN_NAMESPACE
namespace detail {

template dragonbox::decimal_fp<float> dragonbox::to_decimal(float) noexcept;
template dragonbox::decimal_fp<double> dragonbox::to_decimal(double) noexcept;
template thousands_sep_result<char> thousands_sep_impl<char>(locale_ref);
template char decimal_point_impl<char>(locale_ref);
template std::locale locale_ref::get<std::locale>() const;
template locale_ref::locale_ref(std::locale const&);
#if FMT_VERSION >= 100000
template void vformat_to<char>(buffer<char>&, string_view, format_args, locale_ref);
#endif

} // namespace detail
FMT_END_NAMESPACE

#include "input/compression/gzip/huffman_code.hpp"

namespace motifgrep::gzip {

bool HuffmanCode::assign(std::span<std::uint8_t const> lengths) {
    std::array<unsigned, longest_code + 1> counts{};
    for (std::uint8_t const length : lengths)
        if (length != 0)
            ++counts[length];

    unsigned limit = 0;
    for (unsigned length = 1; length <= longest_code; ++length) {
        limit += counts[length] << (longest_code - length);
        if (limit > 1U << longest_code)
            return false;
        limits_[length] = static_cast<std::uint16_t>(limit);
        starts_[length + 1] = static_cast<std::uint16_t>(starts_[length] + counts[length]);
    }
    if (!is_complete() && starts_.back() != counts[1])
        return false;

    std::array next = starts_;
    for (std::size_t symbol = 0; symbol < lengths.size(); ++symbol)
        if (lengths[symbol] != 0)
            symbols_[next[lengths[symbol]]++] = static_cast<std::uint16_t>(symbol);
    return true;
}

} // namespace motifgrep::gzip

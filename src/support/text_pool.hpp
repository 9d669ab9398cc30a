#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

namespace motifgrep {

/// Keeps many short texts with no allocation for each. Their views last as long as the pool, even if it
/// moves.
class TextPool {
public:
    std::string_view keep(std::string_view text) {
        constexpr std::size_t smallest_block = 256;
        constexpr std::size_t largest_block = std::size_t{64} << 10U;
        if (text.empty())
            return {};
        if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < text.size())
            blocks_.emplace_back().reserve(
                std::max(text.size(), std::clamp(size_, smallest_block, largest_block)));
        std::vector<char>& block = blocks_.back();
        block.insert(block.end(), text.begin(), text.end());
        size_ += text.size();
        return {block.data() + block.size() - text.size(), text.size()};
    }

    /// The total length of its texts.
    [[nodiscard]] std::size_t size() const { return size_; }

private:
    std::vector<std::vector<char>> blocks_;
    std::size_t size_ = 0;
};

} // namespace motifgrep

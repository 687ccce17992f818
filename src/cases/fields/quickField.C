// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/fields/quickField.H"
#include "core/sweeps/threads.H"
#include <charconv>

void Foam::writeLines(
    std::ostream& os,
    const scalar* values,
    const std::size_t nValues,
    const int nComponents)
{
    // A piece for each thread stays in its cache. A number has its digits, two
    // signs, a point, four zeros or an exponent, and what follows it.
    constexpr std::size_t pieceSize = 8192;
    const int precision = int(os.precision());
    const std::size_t mostChars =
        std::size_t(precision + 12) * nComponents * pieceSize;

    const int nThreads = swm::threads::countFor(long(nValues));
    std::vector<std::vector<char>> pieces(
        nThreads, std::vector<char>(mostChars));
    std::vector<std::streamsize> sizes(nThreads);

    const auto format = [&](const std::size_t first, std::vector<char>& piece)
    {
        char* next = piece.data();
        for (std::size_t i = first; i < std::min(first + pieceSize, nValues);
             ++i)
        {
            next = std::fill_n(next, nComponents > 1, '(');
            for (int c = 0; c < nComponents; ++c)
            {
                const scalar x = values[i * nComponents + c];
                next = std::fill_n(next, c > 0, ' ');
                next = x == 0 && !std::signbit(x)
                    ? std::fill_n(next, 1, '0')
                    : std::to_chars(
                          next,
                          &piece.back(),
                          x,
                          std::chars_format::general,
                          precision)
                          .ptr;
            }
            next = std::fill_n(next, nComponents > 1, ')');
            *next++ = '\n';
        }
        return next - piece.data();
    };

    for (std::size_t first = 0; first < nValues; first += nThreads * pieceSize)
    {
        swm::threads::run(
            nThreads,
            [&](const int k)
            { sizes[k] = format(first + k * pieceSize, pieces[k]); });
        for (int k = 0; k < nThreads; ++k)
        {
            os.write(pieces[k].data(), sizes[k]);
        }
    }
}

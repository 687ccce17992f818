// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/velocityProfile.H"

#include <algorithm>
#include <limits>

namespace
{
constexpr double unbounded = std::numeric_limits<double>::max();
}


double swm::velocityProfile::piece::operator()(const double x) const
{
    double sum = 0;
    for (auto c = coefficients.rbegin(); c != coefficients.rend(); ++c)
    {
        sum = sum * (x - origin) + *c;
    }
    return sum;
}


swm::velocityProfile::velocityProfile(
    const coordinate x, std::vector<piece> pieces) :
    coordinate_(x), pieces_(std::move(pieces))
{
    std::size_t nTerms = 0;
    for (const piece& p : pieces_)
    {
        nTerms = std::max(nTerms, p.coefficients.size());
    }
    rule_ = gaussRule((maxMoments + int(nTerms)) / 2 + 1);
}


swm::velocityProfile swm::velocityProfile::polynomial(
    const coordinate x, const std::vector<double>& coefficients)
{
    return {x, {{unbounded, 0, coefficients}}};
}


swm::velocityProfile swm::velocityProfile::table(
    const coordinate x, const std::vector<std::pair<double, double>>& rows)
{
    std::vector<piece> pieces{{rows.at(0).first, 0, {rows[0].second}}};
    for (std::size_t i = 1; i < rows.size(); ++i)
    {
        const auto [x0, u0] = rows[i - 1];
        const auto [x1, u1] = rows[i];
        pieces.push_back({x1, x0, {u0, (u1 - u0) / (x1 - x0)}});
    }
    pieces.push_back({unbounded, 0, {rows.back().second}});
    return {x, pieces};
}


double swm::velocityProfile::value(const double zeta, const double h) const
{
    const double x = zeta * top(h);
    return (*std::partition_point(
        pieces_.begin(),
        pieces_.end() - 1,
        [x](const piece& p) { return p.end < x; }))(x);
}


swm::basisValues swm::velocityProfile::project(
    const int n, const double h) const
{
    const double surface = top(h);
    if (surface <= 0)
    {
        return {value(0, h)};
    }

    basisValues moments{};
    double lower = 0;
    for (const piece& p : pieces_)
    {
        const double upper = std::clamp(p.end, 0.0, surface) / surface;
        if (upper <= lower)
        {
            continue;
        }
        for (const auto& [position, weight] : rule_)
        {
            const double zeta = lower + (upper - lower) * position;
            const double share = weight * (upper - lower) * p(zeta * surface);
            const basisValues phi = basis(n, zeta);
            for (int i = 0; i <= n; ++i)
            {
                moments[i] += (2 * i + 1) * share * phi[i];
            }
        }
        lower = upper;
    }
    return moments;
}

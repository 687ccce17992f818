// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/properties/vectorProfile.H"
#include "Tuple2.H"

namespace Foam
{
namespace
{

using coordinate = swm::velocityProfile::coordinate;

swm::velocityProfile readPolynomial(
    const entries& in, const coordinate x, const direction d)
{
    constexpr label mostTerms = 64;
    const auto terms =
        in.read<List<vector>>("coefficients", "((0 0 0) (1 0 0))");
    if (terms.empty() || terms.size() > mostTerms)
    {
        refuse(
            in.where(),
            "coefficients has ",
            terms.size(),
            " terms. Give from 1 to ",
            mostTerms,
            '.');
    }

    std::vector<double> component;
    for (const vector& term : terms)
    {
        component.push_back(term[d]);
    }
    return swm::velocityProfile::polynomial(x, component);
}

swm::velocityProfile readTable(
    const entries& in, const coordinate x, const direction d)
{
    std::vector<std::pair<double, double>> rows;
    for (const auto& row : in.read<List<Tuple2<scalar, vector>>>(
             "values", "((0 (0 0 0)) (1 (1 0 0)))"))
    {
        if (!rows.empty() && row.first() <= rows.back().first)
        {
            refuse(
                in.where(),
                "in values, height ",
                row.first(),
                " follows ",
                rows.back().first,
                ". List the heights from the bed upwards.");
        }
        if (x == coordinate::zeta && (row.first() < 0 || row.first() > 1))
        {
            refuse(
                in.where(),
                "in values, zeta is ",
                row.first(),
                ". Keep it from 0 to 1, or use coordinate z.");
        }
        rows.emplace_back(row.first(), row.second()[d]);
    }
    if (rows.empty())
    {
        refuse(in.where(), "values is empty. Give at least one row.");
    }
    return swm::velocityProfile::table(x, rows);
}

} // namespace
} // namespace Foam


Foam::vectorProfile::vectorProfile(const entries& parent)
{
    const entries in = parent.sub(
        "profile",
        "type polynomial; coordinate zeta; coefficients ((0 0 0) (1 0 0));");

    const bool isTable = in.choice("type", {"polynomial", "table"}) == "table";
    in.allow({"type", "coordinate", isTable ? "values" : "coefficients"});

    dependsOnDepth_ = in.choice("coordinate", {"zeta", "z"}) == "z";
    const coordinate x = dependsOnDepth_ ? coordinate::z : coordinate::zeta;

    for (direction d = 0; d < vector::nComponents; ++d)
    {
        components_.push_back(
            isTable ? readTable(in, x, d) : readPolynomial(in, x, d));
    }
}


Foam::vector Foam::vectorProfile::value(const scalar zeta, const scalar h) const
{
    return {
        components_[0].value(zeta, h),
        components_[1].value(zeta, h),
        components_[2].value(zeta, h)};
}


const Foam::vectorProfile::coefficients& Foam::vectorProfile::project(
    const label n, const scalar h) const
{
    if (n != lastN_ || (dependsOnDepth_ && h != lastDepth_))
    {
        for (direction d = 0; d < vector::nComponents; ++d)
        {
            const swm::basisValues moments = components_[d].project(n, h);
            for (label i = 0; i <= n; ++i)
            {
                last_[i][d] = moments[i];
            }
        }
        lastN_ = n;
        lastDepth_ = h;
    }
    return last_;
}

// SPDX-License-Identifier: GPL-3.0-or-later
//
// Zones of cells that hold the water back. Each becomes a drag.

#include "vof/twins/sources/sourceTranslator.H"

namespace Foam
{
namespace
{

//- Adds a drag over the cells that the entries select
void addDrag(
    const vofProblem& vof,
    const entries& in,
    const word& name,
    const scalar linear,
    const scalar quadratic,
    twinDraft& draft)
{
    in.passOver({"selectionMode", "select"});
    const bool isAll =
        !in.found("cellZone") && in.choice("selectionMode", {"all"}) == "all";
    const word wanted =
        isAll ? word("all") : in.read<word>("cellZone", "porosity");

    boolList isInZone(vof.mesh.nCells(), wanted == "all");
    forAll(vof.mesh.cellZones(), zonei)
    {
        const auto& zone = vof.mesh.cellZones()[zonei];
        for (label i = 0; zone.name() == wanted && i < zone.size(); ++i)
        {
            isInZone[zone[i]] = true;
        }
    }

    scalarField height(vof.columns.size(), 0);
    scalarField covered(vof.columns.size(), 0);

    // A zone floats if it has more than this under it: choices
    constexpr scalar leastGap = 0.01;
    constexpr scalar rounding = 1e-6;
    bool floats = false;
    forAll(height, column)
    {
        for (const vofColumns::layer& l : vof.columns.layers(column))
        {
            floats = floats
                || (isInZone[l.cell]
                    && l.lower
                        > (1 + leastGap) * height[column] + rounding * l.upper);
            height[column] += isInZone[l.cell] ? l.upper - l.lower : 0;
        }
        covered[column] = height[column] > 0 ? 1 : 0;
    }
    if (max(height) == 0)
    {
        refuse(in.where(), "cellZone ", wanted, " has no cell over the bed.");
    }
    if (floats)
    {
        draft.lose(
            name,
            ": the gap under it. The twin's drag reaches from the bed up");
    }

    const auto coefficient =
        [&](const word& key, const word& suffix, const scalar value)
    {
        return value > 0
            ? entryLine(key, draft.addField(name + suffix, value * covered))
            : "";
    };

    if (linear + quadratic > 0)
    {
        draft.addSource(
            name,
            entryLine("type", "drag") + coefficient("linear", "Linear", linear)
                + coefficient("quadratic", "Quadratic", quadratic)
                + entryLine("height", draft.addField(name + "Height", height)));
    }
    draft.infer(name, ": a drag of ", linear, " u + ", quadratic, " |u| u");
}


//- The force on a kilogram is -(nu d + |U| f/2) U, along three axes
class porosity : public sourceTranslator
{
public:
    porosity(const vofProblem& vof, const entries& in) : vof_(vof), in_(in)
    {
        in.choice("type", {"DarcyForchheimer"});
        in.passOver(
            {"DarcyForchheimer",
             "DarcyForchheimerCoeffs",
             "d",
             "f",
             "coordinateSystem"});
    }

    void addTo(twinDraft& draft, const word& name) const override
    {
        const auto [d, dMost] = resistanceInPlan("d");
        const auto [f, fMost] = resistanceInPlan("f");
        addDrag(vof_, in_, name, vof_.nu * d, f / 2, draft);

        // A choice: less is not told of as lost
        constexpr scalar anisotropy = 1.1;
        if (dMost > anisotropy * d || fMost > anisotropy * f)
        {
            draft.lose(name, ": its greater resistance in some directions");
        }
    }

private:
    const dictionary& coefficients() const
    {
        return in_.dict()
            .optionalSubDict("DarcyForchheimer")
            .optionalSubDict("DarcyForchheimerCoeffs");
    }

    //- As rows, from two of e1, e2 and e3
    tensor axes() const
    {
        const dictionary& system = coefficients().subDict("coordinateSystem");
        const entries in(system.optionalSubDict("coordinateRotation")
                             .optionalSubDict("rotation"));

        // The first of the pair is kept, and the second made square to it
        const int first = !in.found("e1") ? 1 : in.found("e2") ? 0 : 2;
        const auto given = [&](const int i)
        { return in.read<vector>(text('e', i % 3 + 1), "(1 0 0)"); };

        std::array<vector, 3> e;
        e[first] = cleanDirection(given(first));
        e[(first + 2) % 3] = cleanDirection(e[first] ^ given(first + 1));
        e[(first + 1) % 3] = e[(first + 2) % 3] ^ e[first];
        return {e[0], e[1], e[2]};
    }

    //- The least and the greatest, over the directions that water can move in
    std::pair<scalar, scalar> resistanceInPlan(const word& key) const
    {
        const dimensionSet dimensions =
            key == "d" ? dimless / dimArea : dimless / dimLength;
        vector r = dimensionedVector(key, dimensions, coefficients()).value();

        // A negative one is a multiple of the greatest
        const scalar greatest = cmptMax(r);
        for (direction i = 0; i < 3; ++i)
        {
            r[i] *= r[i] < 0 ? -greatest : 1;
        }
        if (cmptMin(r) == cmptMax(r))
        {
            return {r.x(), r.x()};
        }

        const tensor toAxes = axes();
        const vector x = toAxes & vof_.frame().toSpace({1, 0});
        const vector y = vof_.frame().nDimensions() == 1
            ? x
            : toAxes & vof_.frame().toSpace({0, 1});
        const tensor resistance(r.x(), 0, 0, 0, r.y(), 0, 0, 0, r.z());
        const vector alongX = resistance & x;
        const vector alongY = resistance & y;
        const scalar xx = x & alongX;
        const scalar yy = y & alongY;
        const scalar spread =
            x == y ? 0 : std::hypot((xx - yy) / 2, x & alongY);
        return {max((xx + yy) / 2 - spread, 0.0), (xx + yy) / 2 + spread};
    }

    const vofProblem& vof_;
    entries in_;
};

addNamedToRunTimeSelectionTable(
    sourceTranslator, porosity, dictionary, explicitPorositySource);
addNamedToRunTimeSelectionTable(
    sourceTranslator, porosity, dictionary, porosityForce);


//- N stems of width a on a square metre
class mangroves : public sourceTranslator
{
public:
    mangroves(const vofProblem& vof, const entries& in) : vof_(vof), in_(in) {}

    void addTo(twinDraft& draft, const word& name) const override
    {
        for (const entry& region : in_.sub("regions", "").dict())
        {
            const entries in(region.dict());
            const auto number = [&](const word& key)
            { return in.read<scalar>(key, "1"); };
            addDrag(
                vof_,
                in,
                name + region.keyword(),
                0,
                number("Cd") * number("a") * number("N") / 2,
                draft);
        }
        draft.lose(name, ": the added mass of its stems");
    }

private:
    const vofProblem& vof_;
    entries in_;
};

addNamedToRunTimeSelectionTable(
    sourceTranslator, mangroves, dictionary, multiphaseMangrovesSource);

} // namespace
} // namespace Foam

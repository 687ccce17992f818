// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/patches/heldLevel.H"
#include "cases/entries/readFunction.H"

namespace Foam
{
namespace
{

//- The entry of a condition that holds its pressure; empty if we know of none
word pressureKey(const dictionary& condition)
{
    const word type = typeOf(condition);
    if (type == "fixedValue")
    {
        return "value";
    }
    if (type == "uniformFixedValue")
    {
        return "uniformValue";
    }
    if (contains(
            {"totalPressure",
             "uniformTotalPressure",
             "entrainmentPressure",
             "prghPressure",
             "prghTotalPressure",
             "prghUniformTotalPressure",
             "prghEntrainmentPressure",
             "prghPermeableAlphaTotalPressure"},
            type))
    {
        return condition.found("p0") ? "p0" : "p";
    }
    return word::null;
}


//- The pressure that a patch's condition gives to one of its faces
class facePressure
{
public:
    facePressure(const vofPatch& patch, const label face) :
        isStatic(typeOf(patch.p).rfind("prgh", 0) == 0),
        place(patch.centres[face])
    {
        const word key = pressureKey(patch.p);
        const bool isField = patch.p.found(key) && !patch.p.isDict(key)
            && patch.p.lookup(key)[0].isWord()
            && contains({"uniform", "nonuniform"},
                        patch.p.lookup(key)[0].wordToken());

        bool isUniform = true;
        if (isField)
        {
            const scalarField values = patch.faceValues<scalar>(patch.p, key);
            value_ = values[face];
            isUniform = min(values) == max(values);
        }
        else
        {
            function_ = readFunction<scalar>(entries(patch.p), key);
        }
        place = isUniform ? patch.middle() : place;
    }

    scalar operator()(const scalar time) const
    {
        return function_ ? function_->value(time) : value_;
    }

    std::vector<scalar> rowTimes() const
    {
        return function_ ? compat::rowTimes(*function_) : std::vector<scalar>();
    }

    //- Whether it is p itself, and not p_rgh
    bool isStatic;

    point place;

private:
    scalar value_ = 0;
    std::shared_ptr<Function1<scalar>> function_;
};


//- That of the highest dry face that has one
std::optional<facePressure> airPressure(const vofProblem& vof)
{
    std::optional<facePressure> air;
    scalar highest = -GREAT;
    for (const polyPatch& poly : compat::patches(vof.mesh))
    {
        if (!poly.empty()
            && !pressureKey(vof.pressureFile->entriesOf(poly)).empty())
        {
            const vofPatch patch(vof, poly);
            const label top = findMax(patch.lower);
            if (patch.lower[top] > highest && patch.cellAlpha[top] < 0.5)
            {
                highest = patch.lower[top];
                air.emplace(patch, top);
            }
        }
    }
    return air;
}


//- g.x where p_rgh is p
scalar referencePotential(const vofProblem& vof)
{
    const dictionary file = vof.files.read("constant/hRef");
    const scalar hRef =
        entries(file).number("value", dimLength, entries::anyValue, 0);
    return hRef
        * (compat::isOrg ? -mag(vof.g) : (vof.g & cmptMag(vof.g)) / mag(vof.g));
}

} // namespace
} // namespace Foam


bool Foam::givesPressure(const vofPatch& patch)
{
    return !pressureKey(patch.p).empty();
}


std::optional<Foam::sampledSeries<Foam::scalar>> Foam::heldLevel(
    const vofPatch& patch)
{
    const vofProblem& vof = patch.vof;
    const scalar rhoAir = vof.liquid.gasDensity();
    const scalar reference = referencePotential(vof);
    const auto inFluid =
        [&](const facePressure& p, const scalar rho, const scalar time) {
            return p(time)
                - (p.isStatic ? rho * ((vof.g & p.place) - reference) : 0);
        };

    const facePressure water(patch, findMin(patch.upper));
    const std::optional<facePressure> air = airPressure(vof);

    // What gravity along the bed adds to g.x, at the patch
    const scalar tilt =
        (vof.g & patch.middle()) + vof.gravity() * vof.levelOf(patch.middle());

    // A case may leave out the weight of its air, which must not count as water
    const scalar height = mag(vof.levelOf(vof.mesh.bounds().span()));
    constexpr scalar roundOff = 1e-9;
    const scalar dry = water.isStatic
        ? vof.levelOf(water.place) + 2 * height * rhoAir / vof.rho
        : min(patch.lower) + roundOff * height;

    sampledSeries<scalar> level;
    bool isAboveAir = false;
    vof.sample(
        water.rowTimes(),
        [&](const scalar time)
        {
            const scalar excess = inFluid(water, vof.rho, time)
                - (air ? inFluid(*air, rhoAir, time) : 0);
            const scalar surface =
                (excess / (vof.rho - rhoAir) - reference + tilt)
                / vof.gravity();
            level.add(time, surface);

            isAboveAir = isAboveAir || surface > dry;
        });
    return isAboveAir ? std::optional(level) : std::nullopt;
}

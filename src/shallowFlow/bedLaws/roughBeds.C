// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turbulent beds, tau = cf |u| u, with one value or a field of them:
//
//     bed { type Manning; n 0.03; }       // cf = g n^2/h^(1/3)
//     bed { type Chezy; C roughness; }    // cf = g/C^2, C from a field

#include "shallowFlow/bedLaws/bedLaw.H"
#include "areaCase/fieldFiles.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam::bedLaws
{

//- A number for each cell, in SI units
class coefficient
{
public:
    coefficient(
        const entries& bed,
        const word& key,
        const entries::bound range,
        const fvMesh& mesh)
    {
        bed.allow({"type", key});

        const bool isName = bed.found(key) && !bed.dict().isDict(key)
            && bed.dict().lookup(key).size() == 1
            && bed.dict().lookup(key)[0].isWord();
        if (bed.found(key) && !isName)
        {
            value_ = bed.number(key, dimless, range);
            return;
        }

        const word name = isName ? bed.read<word>(key, "") : key;
        field_ = readStaticField(mesh, name, std::nullopt);
        if (!field_)
        {
            refuse(
                bed.where(),
                isName ? "" : key + " is missing, and ",
                "there is no field ",
                name,
                " in the start time or in constant. Give ",
                key,
                " a number, or the name of a field.");
        }
        requireRange(*field_, range);
    }

    scalar operator[](const label celli) const
    {
        return field_ ? (*field_)[celli] : value_;
    }

private:
    scalar value_ = 0;
    std::unique_ptr<volScalarField> field_;
};


class Manning : public bedLaw
{
public:
    TypeName("Manning");

    Manning(const entries& bed, const swmProperties&, const fvMesh& mesh) :
        n_(bed, "n", entries::nonNegative, mesh)
    {
    }

    void apply(swm::flowState& flow) const override
    {
        flow.parameters.roughness = swm::roughnessLaw::Manning;
        flow.roughness =
            flow.cellField([&](const label celli)
                           { return flow.parameters.g * sqr(n_[celli]); });
    }

private:
    coefficient n_;
};


class Chezy : public bedLaw
{
public:
    TypeName("Chezy");

    Chezy(const entries& bed, const swmProperties&, const fvMesh& mesh) :
        C_(bed, "C", entries::positive, mesh)
    {
    }

    void apply(swm::flowState& flow) const override
    {
        flow.roughness =
            flow.cellField([&](const label celli)
                           { return flow.parameters.g / sqr(C_[celli]); });
    }

private:
    coefficient C_;
};


defineTypeNameAndDebug(Manning, 0);
defineTypeNameAndDebug(Chezy, 0);

addToRunTimeSelectionTable(bedLaw, Manning, dictionary);
addToRunTimeSelectionTable(bedLaw, Chezy, dictionary);

} // namespace Foam::bedLaws

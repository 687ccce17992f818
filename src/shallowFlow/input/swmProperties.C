// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/input/swmProperties.H"

namespace Foam
{
namespace
{

struct modelTraits
{
    const char* name;
    bool hasMoments;
    const char* closure;

    //- The model with moments that is nearest to it
    const char* withMoments;

    swm::shearModel shear = swm::shearModel::hyperbolic;
};

constexpr modelTraits modelTable[] = {
    {"SWE", false, "endpoint", "HSWME"},
    {"MSWE", false, "effective", "MHSWME"},
    {"HSWME", true, "endpoint", "HSWME"},
    {"MHSWME", true, "effective", "MHSWME"},
    {"SWME", true, "endpoint", "SWME", swm::shearModel::full},
    {"SWLME", true, "endpoint", "SWLME", swm::shearModel::linearised}};

const modelTraits& traits(const word& model)
{
    return *std::find_if(
        std::begin(modelTable),
        std::end(modelTable) - 1,
        [&](const modelTraits& m) { return model == m.name; });
}

std::string remedyForNoFile(const Time& runTime)
{
    for (const fileName& file : readDir(runTime.timePath()))
    {
        if (file.rfind("alpha.", 0) == 0)
        {
            return "This looks like a VOF case. To make its swmFoam twin, run: "
                   "vofToSwm <this case> -case <new case>";
        }
    }
    return "Copy it from a tutorial, such as damBreak.";
}

} // namespace
} // namespace Foam


Foam::wordList Foam::swmProperties::models()
{
    wordList names;
    for (const modelTraits& m : modelTable)
    {
        names.append(m.name);
    }
    return names;
}


bool Foam::swmProperties::hasMoments(const word& model)
{
    return traits(model).hasMoments;
}


Foam::swmProperties::swmProperties(const Time& runTime) :
    dict_(readDictionary(
        runTime, runTime.constant(), "swmProperties", remedyForNoFile(runTime)))
{
    const entries in = input();
    in.allow(
        {"model",
         "nMoments",
         "nu",
         "rho",
         "bed",
         "wallClosure",
         "pressure",
         "horizontalViscosity",
         "sources"});

    model = in.choice("model", models());
    const modelTraits& m = traits(model);
    shear = m.shear;

    nMoments = m.hasMoments || in.found("nMoments")
        ? in.integer("nMoments", 0, swm::maxMoments)
        : 0;
    if (nMoments > 0 && !m.hasMoments)
    {
        refuse(
            in.where(),
            "model ",
            model,
            " has no moments, but nMoments is ",
            nMoments,
            ". Use ",
            m.withMoments,
            ", or remove nMoments.");
    }

    closure = in.choice("wallClosure", {"endpoint", "effective"}, m.closure)
            == "endpoint"
        ? swm::wallClosure::endpoint
        : swm::wallClosure::effective;

    isHydrostatic =
        in.choice("pressure", {"hydrostatic", "nonHydrostatic"}, "hydrostatic")
        == "hydrostatic";

    const dimensionSet viscosity = dimArea / dimTime;
    nu = in.number("nu", viscosity, entries::nonNegative);
    rho = in.number("rho", dimMass / dimVolume, entries::positive);
    horizontalViscosity =
        in.number("horizontalViscosity", viscosity, entries::nonNegative, 0);
}

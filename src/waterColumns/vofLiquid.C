// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/vofLiquid.H"

Foam::vofLiquid::vofLiquid(const storedCase& vof) :
    vof_(vof),
    mixture_(vof.read("constant/phaseProperties")),
    phases_{"water", "air"}
{
    if (mixture_.empty())
    {
        mixture_ = vof.read("constant/transportProperties");
    }
    if (mixture_.found("phases"))
    {
        phases_ = entries(mixture_).read<wordList>("phases", "(water air)");
    }
    if (phases_.size() != 2)
    {
        refuse(
            entries(mixture_).where(),
            "phases has ",
            phases_.size(),
            " names. Use a case of one liquid under one gas.");
    }
}


Foam::dictionary Foam::vofLiquid::propertiesOf(const word& phase) const
{
    if (mixture_.isDict(phase))
    {
        return mixture_.subDict(phase);
    }

    dictionary own = vof_.read("constant/physicalProperties." + phase);
    if (own.empty())
    {
        refuse(
            "constant",
            "neither transportProperties nor physicalProperties.",
            phase,
            " describes phase ",
            phase,
            ". Is this an incompressible VOF case?");
    }
    return own;
}


Foam::dictionary Foam::vofLiquid::columnEntries(const std::string& bed) const
{
    dictionary options(IStringStream(text(
        "alpha ", alphaName(), "; ", bed.empty() ? "" : "bed " + bed + ';'))());
    options.name() = "-bed";
    return options;
}


Foam::scalar Foam::vofLiquid::nu() const
{
    const dictionary liquid = propertiesOf(phases_[0]);
    const entries in(liquid);
    for (const word key : {"transportModel", "viscosityModel"})
    {
        in.choice(key, {"Newtonian", "constant"}, "constant");
    }
    return in.number("nu", dimArea / dimTime, entries::nonNegative);
}


Foam::scalar Foam::vofLiquid::rho() const
{
    const auto density = [this](const word& phase)
    {
        const dictionary properties = propertiesOf(phase);
        return entries(properties)
            .number("rho", dimMass / dimVolume, entries::positive);
    };

    if (density(phases_[0]) < density(phases_[1]))
    {
        refuse(
            entries(mixture_).where(),
            "the first of the phases, ",
            phases_[0],
            ", is the lighter. Put the liquid first, and set its alpha.");
    }
    return density(phases_[0]);
}


Foam::word Foam::vofLiquid::turbulence() const
{
    word type = "laminar";
    for (const char* file :
         {"constant/turbulenceProperties", "constant/momentumTransport"})
    {
        vof_.read(file).readIfPresent("simulationType", type);
    }
    return type;
}

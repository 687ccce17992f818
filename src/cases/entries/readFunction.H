// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads one of OpenFOAM's functions of time.

#ifndef swm_readFunction_H
#define swm_readFunction_H

#include "cases/entries/entries.H"
#include "cases/entries/namedUnits.H"
#include "compat/function1.H"

namespace Foam
{

//- Those of OpenFOAM's own functions
inline wordList functionKeys()
{
    return {
        "type",
        "value",
        "values",
        "outOfBounds",
        "interpolationScheme",
        "file",
        "format",
        "nHeaderLine",
        "refColumn",
        "componentColumns",
        "columns",
        "separator",
        "mergeSeparators",
        "units",
        "amplitude",
        "frequency",
        "period",
        "level",
        "scale",
        "xScale",
        "t0",
        "start",
        "duration",
        "markSpace",
        "coeffs"};
}


//- Refuses one that cannot be read, by its file and its name. If it names a unit,
//  that has to have the given powers of mass, length and time.
template<class Type>
std::shared_ptr<Function1<Type>> readFunction(
    const entries& in,
    const word& key,
    const std::string& remedy = "",
    const std::optional<std::array<int, 3>>& powers = std::nullopt)
{
    const convertedEntry converted(in.dict(), key, powers);
    const dictionary& dict = converted.dict();
    if (!compat::isOrg && dict.isDict(key) && dict.subDict(key).found("units"))
    {
        refuse(
            in.where(),
            "this OpenFOAM cannot apply the units of ",
            key,
            ". Give it in SI units, or as a table with its values.");
    }
    std::shared_ptr<Function1<Type>> function;
    const std::string complaint = catchFatalError(
        [&] { function.reset(compat::readFunction1<Type>(key, dict).ptr()); });
    if (!function)
    {
        refuse(
            in.where(), "cannot read ", key, ": ", complaint, "\n\n", remedy);
    }

    // A function's coefficients may also stand beside it
    if (in.found(key) && in.dict().isDict(key))
    {
        in.sub(key, "").warnOfNearMisses(functionKeys());
    }
    else if (function->type() != "constant")
    {
        in.passOver(functionKeys());
        in.passOver({word(key + "Coeffs")});
    }
    return function;
}

} // namespace Foam

#endif

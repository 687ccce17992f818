// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads one of OpenFOAM's functions of time.

#ifndef swm_readFunction_H
#define swm_readFunction_H

#include "cases/entries/entries.H"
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


//- Refuses one that cannot be read, by its file and its name
template<class Type>
std::shared_ptr<Function1<Type>> readFunction(
    const entries& in, const word& key, const std::string& remedy = "")
{
    std::shared_ptr<Function1<Type>> function;
    const std::string complaint = catchFatalError(
        [&]
        { function.reset(compat::readFunction1<Type>(key, in.dict()).ptr()); });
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

// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads one of OpenFOAM's functions of time.

#ifndef swm_readFunction_H
#define swm_readFunction_H

#include "areaCase/entries.H"
#include "compat/function1.H"

namespace Foam
{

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
    return function;
}

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/edgeCondition.H"

namespace Foam
{
defineTypeNameAndDebug(edgeCondition, 0);
defineRunTimeSelectionTable(edgeCondition, dictionary);
} // namespace Foam


std::unique_ptr<Foam::edgeCondition> Foam::edgeCondition::New(const entries& in)
{
    in.passOver({"patchType", "libs"});
    std::unique_ptr<edgeCondition> condition(
        in.select("type", *dictionaryConstructorTablePtr_)(in).ptr());
    in.warnOfUnread();
    return condition;
}

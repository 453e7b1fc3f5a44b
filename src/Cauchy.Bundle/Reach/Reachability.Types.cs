namespace Cauchy.Bundle.Reach;

// The members of a type that run although no code names them.
internal sealed partial class Reachability
{
    private void Complete(INamedTypeSymbol type)
    {
        foreach (ISymbol member in type.GetMembers().Where(member => IsImplied(type, member)))
            Use(member is IFieldSymbol { AssociatedSymbol: { } property } ? property : member);
        if (exposure.Includes(type))
            ExposeParts(type);
        if (type.TypeKind is TypeKind.Class or TypeKind.Struct)
        {
            CompleteOverrides(type);
            CompleteInterfaces(type);
        }
    }

    private bool IsImplied(INamedTypeSymbol type, ISymbol member) =>
        member switch
        {
            // Fields make the layout of a struct, and the equality of a record.
            IFieldSymbol => type.TypeKind == TypeKind.Enum || (!member.IsStatic && (type.IsValueType || type.IsRecord)),
            IMethodSymbol { MethodKind: MethodKind.StaticConstructor } => true,
            _ when !facts.HasInstances(type) => false,
            IMethodSymbol { MethodKind: MethodKind.Constructor, Parameters: [] } => true,

            // Conversions within tuples and loops do not show as operations.
            _ => member.Name is "op_Implicit" or "Finalize" || CalledByPattern.Contains(member.Name),
        };

    private void CompleteOverrides(INamedTypeSymbol type)
    {
        HashSet<ISymbol> filled = Symbols.NewSet();
        foreach (ISymbol member in type.SelfAndBases().SelectMany(Symbols.MembersWithoutAccessors))
        {
            if (!member.IsDispatched() || !filled.Add(member.Slot()) || !library.Owns(member))
                continue;
            ISymbol slot = member.Slot();
            bool isForeign = !library.Owns(slot);
            if (isForeign)
                FixedNames.Add(member.Name);
            if (isForeign || (slot.IsAbstract && !type.IsAbstract && declared.Contains(slot)))
                Declare(member);
            if (facts.IsConstructed(type) && (calledSlots.Contains(slot) || (isForeign && IsReachable(type, slot))))
                UseDirectly(member);
            if (isForeign)
                facts.ForgetArguments(slot);
        }
    }

    private void CompleteInterfaces(INamedTypeSymbol type)
    {
        foreach (ISymbol slot in type.AllInterfaces.SelectMany(Symbols.MembersWithoutAccessors))
        {
            bool isForeign = !library.Owns(slot);
            if (!isForeign && !declared.Contains(slot.Definition()))
                continue;
            ISymbol? member = type.FindImplementationForInterfaceMember(slot)?.Definition();
            if (member is null || !library.Owns(member))
                continue;
            if (isForeign)
                FixedNames.Add(slot.Name);
            Declare(member);
            if (!(slot.IsStatic || facts.HasInstances(type)) || (isForeign && !IsReachable(type, slot)))
                continue;
            facts.ForgetArguments(member);
            Use(member);
            if (member.ContainingType.TypeKind == TypeKind.Interface)
                UseDirectly(member);
        }
    }

    // Printing and generic math are large, and only a type that is handed to them needs them.
    private bool IsReachable(INamedTypeSymbol type, ISymbol foreignSlot) =>
        !(foreignSlot.IsStatic || foreignSlot.Name is "ToString" or "TryFormat") || exposure.Includes(type);

    private void UseWhatIsImplemented(INamedTypeSymbol programType)
    {
        IEnumerable<ISymbol> slots = programType
            .AllInterfaces.SelectMany(Symbols.MembersWithoutAccessors)
            .Concat(programType.MembersWithoutAccessors().Where(member => member.IsOverride).Select(Symbols.Slot));
        foreach (ISymbol slot in slots.Where(library.Owns))
        {
            Use(slot);
            FixedNames.Add(slot.Name);
        }
        NoteTypeArguments(programType.BaseType ?? programType);
    }
}
